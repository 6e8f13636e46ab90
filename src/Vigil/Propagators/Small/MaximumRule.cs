using System.Runtime.CompilerServices;
using Vigil.Propagators.Extrema;
using static Vigil.Propagators.Small.SmallDomains;

namespace Vigil.Propagators.Small;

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
