using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Unary;

/// <summary>
/// x is in one of some sorted ranges. Domain consistent, except that in a domain of over 2¹⁶ values, a gap of over 64 waits for
/// a bound to reach it.
/// </summary>
internal sealed class InSet(Store store, int x, (long Min, long Max)[] ranges) : Propagator(store)
{
    /// <summary>The hint of an inference that needs no reason. A bound that jumps a gap has the range above it.</summary>
    private const int Outright = 0;

    public override IEnumerable<int> Variables => [x];

    public override bool Activate(Store store)
    {
        if (!store.SetMin(x, ranges[0].Min, Outright) || !store.SetMax(x, ranges[^1].Max, Outright)) return false;
        bool isLarge = store.IsLarge(x), isComplete = true;
        for (int i = 1; i < ranges.Length; i++)
        {
            (long below, long above) = (ranges[i - 1].Max, ranges[i].Min);
            if (isLarge && store.IsWideBetween(x, below, above)) isComplete = false;
            else if (!store.RemoveBetween(x, below, above, Outright)) return false;
        }
        if (isComplete) return true;
        store.Subscribe(this, x, Change.Bounds, tag: 0);
        return Wake(store, 0);
    }

    public override bool Wake(Store store, int tag)
    {
        int low = FirstReaching(store.Min(x));
        if (!store.SetMin(x, ranges[low].Min, low)) return false;
        int high = FirstReaching(store.Max(x));
        return store.Max(x) >= ranges[high].Min || store.SetMax(x, ranges[high - 1].Max, high);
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

    private int FirstReaching(long value) => WideDomain.RangeEndingFrom(ranges, value);
}
