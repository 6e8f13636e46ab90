using Vigil.Kernel;

namespace Vigil.Propagators.Counting;

/// <summary>As many of the items as the count says equal a value. Domain consistent, in linear time.</summary>
internal sealed class Occurrence(Store store, int[] items, long value, int count) : Propagator(store), IDisentailable
{
    private const int OnCount = 0, OnItem = 1;

    public override IEnumerable<int> Variables => items.Append(count);

    public override bool Activate(Store store)
    {
        foreach (int x in items)
        {
            if (!store.Contains(x, value)) continue;
            store.Subscribe(this, Atom.Equal(x, value), 0);
            store.Subscribe(this, Atom.NotEqual(x, value), 0);
        }
        store.Subscribe(this, count, Change.Bounds);
        return store.Schedule(this);
    }

    public override bool Wake(Store store, int tag) => store.Schedule(this);

    public override bool Propagate(Store store)
    {
        (int sure, int possible) = Tally(store);
        if (!store.SetMin(count, sure, OnCount) || !store.SetMax(count, possible, OnCount)) return false;
        if (sure == possible) return store.Sleep(this);

        bool isFull = store.Max(count) == sure;
        if (!isFull && store.Min(count) < possible) return true;
        foreach (int x in items)
        {
            if (!store.IsFixed(x) && store.Contains(x, value))
                store.Post(isFull ? Atom.NotEqual(x, value) : Atom.Equal(x, value), OnItem);
        }
        return true;
    }

    public bool IsDisentailed(Domains domains)
    {
        (int sure, int possible) = Tally(domains);
        return domains.Next(count, sure) > possible;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        (int sure, int possible) = Tally(domains);
        long total = domains.Next(count, sure), wanted = total - sure;
        if (total > possible) return false;
        foreach (int x in items)
        {
            bool takes = domains.Contains(x, value) && (domains.IsFixed(x) || wanted-- > 0);
            set.Add(takes ? Atom.Equal(x, value) : Atom.NotEqual(x, value));
        }
        return set.Add(Atom.Equal(count, total));
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        bool isByTakers = atom.Kind is AtomKind.AtLeast or AtomKind.NotEqual;
        long bound = hint == OnCount ? atom.Value : why.Min(count);
        if (hint == OnItem) why.Add(isByTakers ? Atom.AtMost(count, bound) : Atom.AtLeast(count, bound));
        if (isByTakers) AddItems(why, AtomKind.Equal, bound);
        else AddItems(why, AtomKind.NotEqual, items.Length - bound);
    }

    /// <summary>
    /// The count had no value from the number of items that had taken the value to the number that still could.
    /// </summary>
    public override void ExplainFailure(Explanation why, int hint)
    {
        long min = why.Min(count), max = why.Max(count);
        int sure = 0, possible = 0;
        foreach (int x in items)
        {
            sure += why.IsTrue(Atom.Equal(x, value)) ? 1 : 0;
            possible += why.Contains(x, value) ? 1 : 0;
        }
        if (sure > max) why.AddMax(count);
        else if (possible < min) why.AddMin(count);
        else why.AddHoles(count, sure, possible);
        if (possible >= min || sure > max) AddItems(why, AtomKind.Equal, Math.Min(sure, max + 1));
        if (sure <= max) AddItems(why, AtomKind.NotEqual, items.Length - Math.Max(possible, min - 1));
    }

    private (int Sure, int Possible) Tally(Domains domains)
    {
        int sure = 0, possible = 0;
        foreach (int x in items)
        {
            int has = domains.Contains(x, value) ? 1 : 0;
            possible += has;
            sure += has & (domains.IsFixed(x) ? 1 : 0);
        }
        return (sure, possible);
    }

    /// <summary>
    /// Adds so many atoms of one kind on the items, beginning with those that hold at the root and so cost nothing.
    /// </summary>
    private void AddItems(Explanation why, AtomKind kind, long wanted)
    {
        foreach (int x in items) wanted -= why.IsTrueAtRoot(new Atom(x, kind, value)) ? 1 : 0;
        for (int i = 0; wanted > 0; i++)
        {
            var atom = new Atom(items[i], kind, value);
            if (!why.IsTrue(atom) || why.IsTrueAtRoot(atom)) continue;
            why.Add(atom);
            wanted--;
        }
    }
}
