using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;
using static Vigil.Propagators.Small.SmallDomains;

namespace Vigil.Propagators.Small;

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
