using Vigil.Kernel;

namespace Vigil.Propagators.Unary;

/// <summary>
/// x is in one of some sorted ranges. Domain consistent, except that a gap of over 2¹⁶ values waits for a bound to reach it.
/// </summary>
internal sealed class InSet(Store store, int x, (long Min, long Max)[] ranges) : Propagator(store)
{
    private const long WidestRemoved = 1 << 16;

    /// <summary>The hint of an inference that needs no reason. A bound that jumps a gap has the gap's number.</summary>
    private const int Outright = 0;

    public override IEnumerable<int> Variables => [x];

    public override bool Activate(Store store)
    {
        if (!store.SetMin(x, ranges[0].Min, Outright) || !store.SetMax(x, ranges[^1].Max, Outright)) return false;
        for (int gap = 1; gap < ranges.Length; gap++)
        {
            long first = Math.Max(ranges[gap - 1].Max + 1, store.Min(x)), last = Math.Min(ranges[gap].Min - 1, store.Max(x));
            if (last - first >= WidestRemoved)
            {
                store.Subscribe(this, x, Change.Bounds, gap);
                if (!Wake(store, gap)) return false;
                continue;
            }
            for (long origin = first; origin <= last; origin += 64)
            {
                if (!store.RemoveAll(x, origin, Bitset.Between(0, last - origin), Outright)) return false;
            }
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        long below = ranges[tag - 1].Max, above = ranges[tag].Min;
        return (store.Min(x) <= below || store.SetMin(x, above, tag)) && (store.Max(x) >= above || store.SetMax(x, below, tag));
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        foreach ((long min, long max) in ranges)
        {
            long value = domains.Next(x, min);
            if (value <= max) return set.Add(Atom.Equal(x, value));
            if (value == long.MaxValue) break;
        }
        return false;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == Outright) return;
        why.Add(atom.Kind == AtomKind.AtLeast ? Atom.AtLeast(x, ranges[hint - 1].Max + 1) : Atom.AtMost(x, ranges[hint].Min - 1));
    }
}
