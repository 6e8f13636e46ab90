using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Counting;

/// <summary>
/// Some different variables take as many values as the count says. Domain consistency is NP-hard (Bessiere et al. 2006). The
/// count is at least the number of values taken, and at most that plus the new values that the unfixed variables can bring. At
/// either limit, those are kept to the taken values or from them. Quadratic at worst.
/// </summary>
internal sealed class NumberOfValues(Store store, int[] items, int count) : Propagator(store, Cost.Quadratic)
{
    private const int ByTaken = 0, ByRepeats = 1, ByUnion = 2, NoRoom = 3, NoRepeat = 4;

    /// <summary>The values of the fixed variables, sorted, each once.</summary>
    private readonly long[] _taken = new long[items.Length];
    private readonly HashSet<long> _values = new(items.Length);

    public override IEnumerable<int> Variables => items.Append(count);

    public override bool Activate(Store store)
    {
        store.Subscribe(this, items, Change.Any);
        store.Subscribe(this, count, Change.Bounds);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        ReadOnlySpan<long> taken = Taken(store, out int unfixed);
        int most = taken.Length + unfixed;
        if (!store.SetMin(count, Math.Max(1, taken.Length), ByTaken) || !store.SetMax(count, most, ByRepeats)) return false;
        if (!store.SetMax(count, UnionUpTo(store, (int)store.Max(count)), ByUnion)) return false;

        bool isFull = store.Max(count) == taken.Length;
        if (!isFull && store.Min(count) < most) return true;

        // Where the count is an item too, its new bounds may have fixed it. The next run sees that.
        if (Taken(store, out int stillUnfixed).Length != taken.Length || stillUnfixed != unfixed) return true;
        foreach (int x in items)
        {
            if (store.IsFixed(x)) continue;
            if (isFull ? !store.Confine(x, taken, NoRoom, out _) : !RemoveTaken(store, x, taken)) return false;
        }
        return true;
    }

    /// <summary>
    /// Seeks new values until the count allows their number, then old ones. If that misses, the set is the trivial one.
    /// </summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        ReadOnlySpan<long> taken = Taken(domains, out int unfixed);
        long target = domains.Next(count, Math.Max(1, taken.Length));
        if (target > UnionUpTo(domains, taken.Length + unfixed)) return false;

        int start = set.Count;
        _values.Clear();
        foreach (long value in taken) _values.Add(value);
        foreach (int x in items)
        {
            long value = _values.Count < target ? NewValue(domains, x) : OldValue(domains, x);
            _values.Add(value);
            set.Add(Atom.Equal(x, value));
        }
        if (domains.Contains(count, _values.Count)) return set.Add(Atom.Equal(count, _values.Count));
        set.Count = start;
        return set.TryAddUnfixed(domains, items);
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == ByUnion)
        {
            why.AddDomains(items);
        }
        else if (hint == ByTaken)
        {
            if (atom.Value > 1) AddDifferent(why, (int)atom.Value, skipped: null);
        }
        else if (hint == NoRoom)
        {
            why.AddMax(count);
            why.AddConfinement(atom, AddDifferent(why, (int)why.Max(count), atom.Variable));
        }
        else
        {
            if (hint == NoRepeat) why.AddMin(count);
            AddRepeats(why, hint == NoRepeat ? atom : null);
        }
    }

    private static bool RemoveTaken(Store store, int x, ReadOnlySpan<long> taken)
    {
        foreach (long value in taken)
        {
            if (!store.Remove(x, value, NoRepeat)) return false;
        }
        return true;
    }

    private ReadOnlySpan<long> Taken(Domains domains, out int unfixed)
    {
        _values.Clear();
        unfixed = 0;
        foreach (int x in items)
        {
            if (!domains.IsFixed(x)) unfixed++;
            else if (_values.Add(domains.Min(x))) _taken[_values.Count - 1] = domains.Min(x);
        }
        return SortedTaken();
    }

    private Span<long> SortedTaken()
    {
        Span<long> taken = _taken.AsSpan(0, _values.Count);
        taken.Sort();
        return taken;
    }

    /// <summary>The number of values in all the domains, if it is below the limit.</summary>
    private int UnionUpTo(Domains domains, int limit)
    {
        _values.Clear();
        foreach (int x in items)
        {
            foreach (long value in domains.Values(x))
            {
                if (_values.Add(value) && _values.Count == limit) return limit;
            }
        }
        return _values.Count;
    }

    private long NewValue(Domains domains, int x)
    {
        foreach (long value in domains.Values(x))
        {
            if (!_values.Contains(value)) return value;
        }
        return domains.Min(x);
    }

    private long OldValue(Domains domains, int x)
    {
        foreach (long value in _values)
        {
            if (domains.Contains(x, value)) return value;
        }
        return domains.Min(x);
    }

    /// <summary>Adds so many variables that were fixed to different values, and returns those values.</summary>
    private Span<long> AddDifferent(Explanation why, int wanted, int? skipped)
    {
        _values.Clear();
        for (int i = 0; _values.Count < wanted; i++)
        {
            if (items[i] == skipped || !why.IsFixed(items[i]) || !_values.Add(why.Min(items[i]))) continue;
            _taken[_values.Count - 1] = why.Min(items[i]);
            why.AddBounds(items[i]);
        }
        return SortedTaken();
    }

    /// <summary>Adds the fixed variables that shared their value, or had the one that another variable loses.</summary>
    private void AddRepeats(Explanation why, Atom? removal)
    {
        int fixedCount = 0;
        foreach (int x in items)
        {
            if (x != removal?.Variable && why.IsFixed(x)) _taken[fixedCount++] = why.Min(x);
        }
        foreach (int x in items)
        {
            if (x == removal?.Variable || !why.IsFixed(x)) continue;
            if (why.Min(x) == removal?.Value || _taken.AsSpan(0, fixedCount).Count(why.Min(x)) > 1) why.AddBounds(x);
        }
    }
}
