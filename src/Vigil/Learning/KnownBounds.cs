using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>The bounds that some atoms give their variables.</summary>
internal sealed class KnownBounds
{
    private static readonly (long, long) Unbounded = (long.MinValue, long.MaxValue);

    private readonly (long Min, long Max)[] _bounds;
    private Pile<int> _bounded = new();

    public KnownBounds(int variables) => Array.Fill(_bounds = new (long, long)[variables], Unbounded);

    /// <summary>Forgets all but one atom.</summary>
    public void Reset(Atom atom)
    {
        while (_bounded.Count > 0) _bounds.At(_bounded.Pop()) = Unbounded;
        Add(atom);
    }

    public void Add(Atom atom)
    {
        if (atom.Kind == AtomKind.NotEqual) return;
        ref (long Min, long Max) bounds = ref _bounds.At(atom.Variable);
        if (atom.Kind != AtomKind.AtMost) bounds.Min = Math.Max(bounds.Min, atom.Value);
        if (atom.Kind != AtomKind.AtLeast) bounds.Max = Math.Min(bounds.Max, atom.Value);
        _bounded.Push(atom.Variable);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Imply(Atom atom)
    {
        (long min, long max) = _bounds.At(atom.Variable);
        return atom.Kind switch
        {
            AtomKind.AtLeast => min >= atom.Value,
            AtomKind.AtMost => max <= atom.Value,
            AtomKind.Equal => min == max,
            _ => atom.Value < min || atom.Value > max,
        };
    }
}
