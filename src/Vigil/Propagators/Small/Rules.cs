using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;
using Vigil.Propagators.Extrema;
using static Vigil.Propagators.Small.SmallDomains;

namespace Vigil.Propagators.Small;

/// <summary>x + gap ≤ y. Domain consistent.</summary>
internal readonly struct PrecedenceRule(int x, long gap, int y) : ISmallRule
{
    private readonly int _gap = (int)Math.Clamp(gap, -64, 64);

    public int[] Variables => [x, y];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains) =>
        domains.KeepBetween(x, 0, domains.Max(y) - _gap) && domains.KeepBetween(y, domains.Min(x) + _gap, 63);
}

/// <summary>x + y + offset = z, over different variables. Bounds consistent.</summary>
/// <remarks>The offset is within ±63, and z - offset is at most 63.</remarks>
internal readonly struct SumRule(int x, int y, int offset, int z) : ISmallRule
{
    private readonly ulong _reachable = Bitset.Between(offset, 63);

    public static ISmallRule? Of(Domains domains, int x, int y, long offset, int z) =>
        offset is > -64 and < 64 && domains.Max(z) - offset < 64 ? new SumRule(x, y, (int)offset, z) : null;

    public int[] Variables => [x, y, z];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains)
    {
        int minX = domains.Min(x), maxX = domains.Max(x), minY = domains.Min(y), maxY = domains.Max(y);
        ulong sums = (~0UL << minX << minY) & ~(~1UL << maxX << maxY);
        ulong wanted = BitOperations.RotateRight(domains[z] & _reachable, offset);
        if (!domains.Keep(z, BitOperations.RotateLeft(sums, offset) & _reachable)) return false;

        // The signed shift brings in ones, for the values that would give a sum beyond 63.
        (long enough, ulong notTooMuch) = ((long)FromLowest(wanted), ToHighest(wanted));
        return domains.Keep(x, (ulong)(enough >> maxY) & (notTooMuch >> minY))
            && domains.Keep(y, (ulong)(enough >> maxX) & (notTooMuch >> minX));
    }
}

/// <summary>max(a, b) = result in the direction's view. Bounds consistent.</summary>
internal readonly struct MaximumRule<TDirection>(int a, int b, int result) : ISmallRule where TDirection : struct, IDirection
{
    public int[] Variables => [a, b, result];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains)
    {
        // An item must reach the result if the other cannot.
        ulong first = domains[a], second = domains[b], capped = NoHigher(domains[result]), reaching = NoLower(domains[result]);
        return domains.Keep(result, NoLower(first) & NoLower(second) & NoHigher(first | second))
            && domains.Keep(a, capped & (reaching | AllIfAny(second & reaching)))
            && domains.Keep(b, capped & (reaching | AllIfAny(first & reaching)));
    }

    private static ulong NoLower(ulong values) => TDirection.IsNegated ? ToHighest(values) : FromLowest(values);

    private static ulong NoHigher(ulong values) => TDirection.IsNegated ? FromLowest(values) : ToHighest(values);
}

/// <summary>items[index - first] = result. Domain consistent, with one word operation for each value of the index.</summary>
internal readonly struct ElementRule(int[] items, int index, long first, int result) : ISmallRule
{
    private readonly ulong _inRange = Bitset.Between(first, first + items.Length - 1);
    private readonly int _first = (int)first;

    public int[] Variables => [.. items, index, result];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains)
    {
        ulong wanted = domains[result], offered = 0, useful = 0;
        for (ulong choices = domains[index] & _inRange; choices != 0; choices &= choices - 1)
        {
            int choice = Bitset.Lowest(choices);
            ulong common = domains[items.At(choice - _first)] & wanted;
            offered |= common;
            useful |= (common != 0 ? 1UL : 0UL) << choice;
        }
        return domains.Keep(index, useful) && domains.Keep(result, offered)
            && domains.Keep(items.At(Bitset.Lowest(useful) - _first), offered | AllIfSeveral(useful));
    }
}

/// <summary>No two of some different variables are equal. The fixed ones' values leave the others.</summary>
internal readonly struct DistinctRule(int[] items) : ISmallRule
{
    public int[] Variables => items;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains)
    {
        ulong taken = 0, takenTwice = 0, open = 0;
        foreach (int x in items)
        {
            ulong values = domains[x], undecided = values & AllIfSeveral(values), only = values ^ undecided;
            takenTwice |= taken & only;
            taken |= only;
            open |= undecided;
        }
        if (takenTwice != 0) return false;
        if ((open & taken) == 0) return true;
        foreach (int x in items)
        {
            if (!domains.Keep(x, ~(taken & AllIfSeveral(domains[x])))) return false;
        }
        return true;
    }
}
