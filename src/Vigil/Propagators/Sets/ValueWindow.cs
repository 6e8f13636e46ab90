using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Sets;

/// <summary>Some values within 64 of an origin, so that a domain is read and pruned with one word.</summary>
/// <param name="Origin">The value of bit 0.</param>
/// <param name="Mask">The values.</param>
/// <param name="FirstRank">How many values the earlier windows have.</param>
internal readonly record struct ValueWindow(long Origin, ulong Mask, int FirstRank)
{
    /// <summary>Covers sorted, different values with windows.</summary>
    public static ValueWindow[] Cover(ReadOnlySpan<long> values)
    {
        List<ValueWindow> windows = [];
        for (int rank = 0; rank < values.Length;)
        {
            // A domain within 0..63 is stored from 0, and then needs no shift.
            long origin = values[rank] is >= 0 and < 64 ? 0 : values[rank];
            int first = rank;
            ulong mask = 0;
            for (; rank < values.Length && values[rank] - origin < 64; rank++) mask |= 1UL << (int)(values[rank] - origin);
            windows.Add(new ValueWindow(origin, mask, first));
        }
        return [.. windows];
    }

    /// <summary>The place among all the covered values of the lowest of these bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RankOfLowest(ulong bits) => FirstRank + BitOperations.PopCount(Mask & ~bits & (bits - 1));

    /// <summary>Those of the values that the variable has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong In(Domains domains, int x) => domains.Window(x, Origin) & Mask;

    /// <summary>Those of the values that the variable had.</summary>
    public ulong In(Explanation why, int x)
    {
        ulong present = Mask & Bitset.Between(why.Min(x) - Origin, why.Max(x) - Origin);
        for (ulong bits = present; bits != 0; bits &= bits - 1)
        {
            if (!why.Contains(x, Origin + Bitset.Lowest(bits))) present ^= 1UL << Bitset.Lowest(bits);
        }
        return present;
    }
}
