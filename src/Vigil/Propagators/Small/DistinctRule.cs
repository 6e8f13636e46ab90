using System.Runtime.CompilerServices;
using static Vigil.Propagators.Small.SmallDomains;

namespace Vigil.Propagators.Small;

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
