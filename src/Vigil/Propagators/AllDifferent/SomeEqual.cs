using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.AllDifferent;

/// <summary>
/// Two of some different variables are equal. Domain consistent, except that a variable with over 2¹⁶ values loses only bounds.
/// It watches a pair that shares a value, and for each of the two a pair without it. A variable that is in every pair must take
/// a value of another. A search for a pair takes linear time for each 64 values.
/// </summary>
internal sealed class SomeEqual : Propagator, IDisentailable
{
    private const int Nobody = -1, Pairs = 3;

    private readonly int _firstWatch;

    /// <summary>A cell that is 1 once some variable is in every pair.</summary>
    private readonly int _isPruning;
    private readonly int[] _items;

    public SomeEqual(Store store, int[] items) : base(store)
    {
        (_items, _isPruning, _firstWatch) = (items, store.NewCell(0), store.NewWatch(this, 0));
        for (int i = 1; i < 2 * Pairs; i++) store.NewWatch(this, 0);
    }

    public override IEnumerable<int> Variables => _items;

    public override bool Activate(Store store) => store.Schedule(this);

    public override bool Wake(Store store, int tag) => store.Schedule(this);

    public override bool Propagate(Store store)
    {
        if (FindPair(store, Nobody) is not Pair pair) return store.Fail();
        if (store.IsFixed(pair.X) && store.IsFixed(pair.Y)) return store.Sleep(this);
        if (FindPair(store, pair.X) is Pair withoutX && FindPair(store, pair.Y) is Pair withoutY)
        {
            Watch(store, 0, pair);
            Watch(store, 1, withoutX);
            Watch(store, 2, withoutY);
            return true;
        }

        // From here on, any value that the others lose matters.
        if (store.Cell(_isPruning) == 0)
        {
            store.SetCell(_isPruning, 1);
            store.Subscribe(this, _items, Change.Any);
        }
        return (FindPair(store, pair.X) != null || KeepShared(store, pair.X))
            && (FindPair(store, pair.Y) != null || KeepShared(store, pair.Y));
    }

    public bool IsDisentailed(Domains domains) => FindPair(domains, Nobody) is null;

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        FindPair(domains, Nobody) is Pair pair && set.Add(Atom.Equal(pair.X, pair.Value), Atom.Equal(pair.Y, pair.Value));

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach (int x in _items)
        {
            if (x != atom.Variable) why.AddDomains(x);
        }
        if (atom.Kind == AtomKind.AtLeast) why.AddMin(atom.Variable);
        if (atom.Kind == AtomKind.AtMost) why.AddMax(atom.Variable);
    }

    private void Watch(Store store, int place, Pair pair)
    {
        store.MoveWatch(_firstWatch + (2 * place), Atom.Equal(pair.X, pair.Value));
        store.MoveWatch(_firstWatch + (2 * place) + 1, Atom.Equal(pair.Y, pair.Value));
    }

    private Pair? FindPair(Domains domains, int skipped)
    {
        for (long origin = long.MinValue; (origin = SecondNext(domains, skipped, origin)) != long.MaxValue; origin += 64)
        {
            ulong seen = 0;
            foreach (int y in _items)
            {
                ulong values = y == skipped ? 0 : domains.Window(y, origin);
                if ((values & seen) != 0)
                {
                    long value = origin + Bitset.Highest(values & seen);
                    foreach (int x in _items)
                    {
                        if (x != skipped && domains.Contains(x, value)) return new Pair(x, y, value);
                    }
                }
                seen |= values;
            }
        }
        return null;
    }

    /// <summary>The second least of the variables' next values. No value from the given one up to there is shared.</summary>
    private long SecondNext(Domains domains, int skipped, long from)
    {
        long least = long.MaxValue, second = long.MaxValue;
        foreach (int x in _items)
        {
            long next = x == skipped ? long.MaxValue : domains.Next(x, from);
            (least, second) = (Math.Min(least, next), Math.Min(second, Math.Max(least, next)));
        }
        return second;
    }

    /// <summary>Removes the values that no other variable has.</summary>
    private bool KeepShared(Store store, int x)
    {
        long min = long.MaxValue, max = long.MinValue;
        foreach (int y in _items)
        {
            if (y != x) (min, max) = (Math.Min(min, store.Next(y, store.Min(x))), Math.Max(max, store.Previous(y, store.Max(x))));
        }
        if (!store.SetMin(x, min) || !store.SetMax(x, max)) return false;
        if (store.IsLarge(x)) return true;
        for (long origin = store.Min(x); origin != long.MaxValue; origin = store.Next(x, origin + 64))
        {
            ulong shared = 0;
            foreach (int y in _items) shared |= y == x ? 0 : store.Window(y, origin);
            if (!store.RemoveAll(x, origin, ~shared)) return false;
        }
        return true;
    }

    private readonly record struct Pair(int X, int Y, long Value);
}
