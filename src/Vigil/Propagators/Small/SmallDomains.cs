using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Small;

/// <summary>Values that a variable has lost.</summary>
internal readonly record struct Loss(int Variable, ulong Values);

/// <summary>
/// Domains within 0..63, as one word each. Narrowing one and recording the change takes no branch but that of failure.
/// </summary>
/// <param name="values">For each variable, its domain.</param>
/// <param name="losses">Gets an entry for each change. It needs room for one more.</param>
internal ref struct SmallDomains(Span<ulong> values, Span<Loss> losses)
{
    private readonly Span<ulong> _values = values;
    private readonly Span<Loss> _losses = losses;

    public int Losses { get; private set; }

    /// <summary>Bit v tells whether x has the value v.</summary>
    public readonly ulong this[int x]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _values.At(x);
    }

    public static bool Suits(Domains domains, int x) => domains.Of(x) is { Bits: not 0, Origin: 0 };

    /// <summary>All values from the lowest of these upwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FromLowest(ulong values) => values | (0 - values);

    /// <summary>All values up to the highest of these, which must not be none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ToHighest(ulong values) => ~0UL >> BitOperations.LeadingZeroCount(values);

    /// <summary>All values if there are any, and else none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AllIfAny(ulong values) => (ulong)((long)FromLowest(values) >> 63);

    /// <summary>All values if there are two or more, and else none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AllIfSeveral(ulong values) => AllIfAny(values & (values - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Min(int x) => Bitset.Lowest(this[x]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Max(int x) => Bitset.Highest(this[x]);

    /// <summary>Removes all values but these. False if none is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Keep(int x, ulong allowed)
    {
        ulong old = _values.At(x), kept = old & allowed;
        _values.At(x) = kept;
        _losses.At(Losses) = new Loss(x, old ^ kept);
        Losses += kept != old ? 1 : 0;
        return kept != 0;
    }

    /// <summary>Removes all values outside <c>min..max</c>, which may reach beyond the word. False if none is left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool KeepBetween(int x, int min, int max)
    {
        int below = min & ~(min >> 31), above = (63 - max) & ~((63 - max) >> 31);
        return (below | above) < 64 && Keep(x, (~0UL << below) & (~0UL >> above));
    }
}
