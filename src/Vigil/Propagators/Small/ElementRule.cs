using System.Runtime.CompilerServices;
using Vigil.Kernel;
using static Vigil.Propagators.Small.SmallDomains;

namespace Vigil.Propagators.Small;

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
