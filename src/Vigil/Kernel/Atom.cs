using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vigil.Kernel;

/// <summary>The relations of an atom. A kind and its negation differ in the lowest bit.</summary>
internal enum AtomKind : byte { Equal, NotEqual, AtMost, AtLeast }

/// <summary>One variable compared with one value: the unit of decisions, watches, satisfying sets and explanations.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly record struct Atom
{
    private readonly int _code;

    public Atom(int variable, AtomKind kind, long value)
    {
        _code = (variable << 2) | (int)kind;
        Value = value;
    }

    public static Atom True => AtMost(Domains.Zero, 0);

    public static Atom False => AtLeast(Domains.Zero, 1);

    public int Variable => _code >> 2;

    public AtomKind Kind => (AtomKind)(_code & 3);

    public long Value { get; }

    public static Atom Equal(int x, long value) => new(x, AtomKind.Equal, value);

    public static Atom NotEqual(int x, long value) => new(x, AtomKind.NotEqual, value);

    public static Atom AtMost(int x, long value) => new(x, AtomKind.AtMost, value);

    public static Atom AtLeast(int x, long value) => new(x, AtomKind.AtLeast, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Atom operator !(Atom atom) => new(
        atom.Variable,
        atom.Kind ^ AtomKind.NotEqual,
        atom.Value + (atom.Kind == AtomKind.AtMost ? 1 : 0) - (atom.Kind == AtomKind.AtLeast ? 1 : 0));

    public bool HoldsFor(long value) => Kind switch
    {
        AtomKind.Equal => value == Value,
        AtomKind.NotEqual => value != Value,
        AtomKind.AtMost => value <= Value,
        _ => value >= Value,
    };

    public override string ToString() =>
        FormattableString.Invariant($"x{Variable} {"==!=<=>=".Substring(2 * (int)Kind, 2)} {Value}");
}
