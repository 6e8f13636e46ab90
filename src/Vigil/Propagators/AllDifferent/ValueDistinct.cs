using Vigil.Kernel;

namespace Vigil.Propagators.AllDifferent;

/// <summary>
/// No two of some different variables are equal. A fixed variable's value leaves the others, in linear time.
/// The stronger algorithms do this first, because it is cheap and has the shortest reasons.
/// </summary>
/// <remarks>The hint of a removal is the place of the fixed variable.</remarks>
internal class ValueDistinct(Store store, int[] items, Cost cost = Cost.Linear) : Propagator(store, cost), IDisentailable
{
    private readonly HashSet<long> _taken = new(items.Length);

    /// <summary>The value that two variables had when the constraint was last found not to hold.</summary>
    private long _repeated;

    public sealed override IEnumerable<int> Variables => Items;

    protected int[] Items { get; } = items;

    public override bool Activate(Store store)
    {
        for (int i = 0; i < Items.Length; i++) store.Subscribe(this, Items[i], Change.Fixed, i);
        for (int i = 0; i < Items.Length; i++)
        {
            if (store.IsFixed(Items[i]) && !Wake(store, i)) return false;
        }
        return true;
    }

    public sealed override bool Wake(Store store, int tag)
    {
        int[] items = Items;
        long value = store.Min(items[tag]);
        for (int first = 0; first < items.Length; first += 64)
        {
            // Which variables have the value is unpredictable, so they are collected without a branch.
            ulong holders = 0;
            for (int i = Math.Min(first + 64, items.Length) - 1; i >= first; i--)
                holders = (holders << 1) | (store.Contains(items.At(i), value) ? 1UL : 0);
            if (first == (tag & ~63)) holders ^= 1UL << tag;
            for (; holders != 0; holders &= holders - 1)
            {
                if (!store.Remove(items.At(first + Bitset.Lowest(holders)), value, tag)) return false;
            }
        }
        return true;
    }

    public virtual bool IsDisentailed(Domains domains)
    {
        _taken.Clear();
        foreach (int x in Items)
        {
            if (domains.IsFixed(x) && !_taken.Add(_repeated = domains.Min(x))) return true;
        }
        return false;
    }

    /// <summary>
    /// Gives each variable its greatest value that is not taken. If that gets stuck, the set is the trivial one.
    /// </summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (IsDisentailed(domains)) return false;
        int start = set.Count;

        // All of low..high is taken. Skipping it keeps the time linear where the domains are alike.
        long low = long.MaxValue, high = long.MinValue;
        foreach (int x in Items)
        {
            long value = domains.Max(x);
            while (!domains.IsFixed(x) && !_taken.Add(value))
            {
                if (value < low - 1 || value > high) high = low = value;
                value = low = Math.Min(low, value);
                if (value <= domains.Min(x))
                {
                    set.Count = start;
                    return set.TryAddUnfixed(domains, [x]);
                }
                value = domains.Previous(x, value - 1);
            }
            set.Add(Atom.Equal(x, value));
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint) => why.Add(Atom.Equal(Items[hint], atom.Value));

    public override void ExplainFailure(Explanation why, int hint)
    {
        for (int i = 0, found = 0; found < 2; i++)
        {
            if (!why.IsTrue(Atom.Equal(Items[i], _repeated))) continue;
            why.Add(Atom.Equal(Items[i], _repeated));
            found++;
        }
    }
}
