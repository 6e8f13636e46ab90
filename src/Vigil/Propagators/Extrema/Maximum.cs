using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Extrema;

/// <summary>
/// max(items) = result in the direction's view, over two or more different items. Bounds consistent, in linear time.
/// </summary>
internal sealed class Maximum<TDirection>(Store store, int[] items, int result) : Propagator(store), IDisentailable
    where TDirection : struct, IDirection
{
    /// <summary>The hints: why an inference was made.</summary>
    private const int AboveAnItem = 0, BelowTheHighest = 1, BelowTheResult = 2, OnlyCandidate = 3;

    private readonly int _firstItem = items[0], _secondItem = items[1];

    public override IEnumerable<int> Variables => [.. items, result];

    public override bool Activate(Store store)
    {
        if (items.Length == 2)
        {
            foreach (int x in Scope) store.Subscribe(this, x, Change.Bounds, tag: 0);
        }
        else
        {
            store.Subscribe(this, Scope, Change.Bounds);
        }
        return store.Schedule(this);
    }

    /// <summary>Two items take less time than the queue would. One branch tells whether there is anything to do.</summary>
    public override bool Wake(Store store, int tag)
    {
        (int a, int b) = (_firstItem, _secondItem);
        long lowA = Low(store, a), lowB = Low(store, b), low = Low(store, result);
        long highA = High(store, a), highB = High(store, b), high = High(store, result);
        long floor = Branchless.Max(lowA, lowB), highest = Branchless.Max(highA, highB), second = highA ^ highB ^ highest;
        if (floor <= low & highest == high & (floor == low | second >= low)) return true;

        if (!store.Post(AtLeast(result, floor), AboveAnItem)) return false;
        bool isCapped = highest <= high
            ? store.Post(AtMost(result, highest), BelowTheHighest)
            : store.Post(AtMost(a, high), BelowTheResult) && store.Post(AtMost(b, high), BelowTheResult);
        return isCapped && (second >= low || store.Post(AtLeast(highA > highB ? a : b, low), OnlyCandidate));
    }

    public override bool Propagate(Store store)
    {
        long floor = long.MinValue, highest = long.MinValue, second = long.MinValue, ceiling = High(store, result);
        int leader = 0;
        foreach (int x in items)
        {
            if (High(store, x) > ceiling && !store.Post(AtMost(x, ceiling), BelowTheResult)) return false;
            long high = High(store, x);
            floor = Math.Max(floor, Low(store, x));
            second = Math.Max(second, Math.Min(high, highest));
            leader = high > highest ? x : leader;
            highest = Math.Max(high, highest);
        }
        if (!store.Post(AtLeast(result, floor), AboveAnItem) || !store.Post(AtMost(result, highest), BelowTheHighest))
            return false;
        if (floor == ceiling) return store.Sleep(this);
        return second >= Low(store, result) || store.Post(AtLeast(leader, Low(store, result)), OnlyCandidate);
    }

    public bool IsDisentailed(Domains domains) => !FindLeader(domains, out _, out _);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (!FindLeader(domains, out int leader, out long value)) return false;
        foreach (int x in items) set.Add(x == leader ? Atom.Equal(x, View(value)) : AtMost(x, value));
        return set.Add(Atom.Equal(result, View(value)));
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        long bound = View(atom.Value);
        if (hint == BelowTheResult) why.Add(AtMost(result, bound));
        else if (hint == AboveAnItem) why.Add(AtLeast(ItemWithHighestLow(why), bound));
        else if (hint == BelowTheHighest) AddItemsAtMost(why, bound, except: -1);
        else ExplainOnlyCandidate(why, atom.Variable, bound);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        int item = ItemWithHighestLow(why);
        long highest = HighestExcept(why, -1);
        if (Low(why, item) > High(why, result))
        {
            why.Add(AtLeast(item, High(why, result) + 1), AtMost(result, High(why, result)));
        }
        else if (highest < Low(why, result))
        {
            ExplainOnlyCandidate(why, -1, highest + 1);
        }
        else
        {
            // The bounds overlap, so holes keep every item from the result.
            why.AddDomains(Scope);
        }
    }

    /// <summary>Finds an item and a value that it shares with the result, and that no other item must exceed.</summary>
    private bool FindLeader(Domains domains, out int leader, out long value)
    {
        long floor = long.MinValue;
        foreach (int x in items) floor = Math.Max(floor, Low(domains, x));
        foreach (int x in items)
        {
            // High values leave the other items most room.
            for (value = High(domains, x); value >= floor && value >= Low(domains, x) && value >= Low(domains, result);)
            {
                long partner = Below(domains, result, value);
                leader = x;
                if (partner == value) return true;
                value = partner < Low(domains, x) ? partner : Below(domains, x, partner);
            }
        }
        (leader, value) = (0, 0);
        return false;
    }

    private void ExplainOnlyCandidate(Explanation why, int candidate, long bound)
    {
        long cut = Math.Max(bound, HighestExcept(why, candidate) + 1);
        why.Add(AtLeast(result, cut));
        AddItemsAtMost(why, cut - 1, candidate);
    }

    private void AddItemsAtMost(Explanation why, long bound, int except)
    {
        foreach (int x in items)
        {
            if (x != except) why.Add(AtMost(x, bound));
        }
    }

    private long HighestExcept(Explanation why, int except)
    {
        long highest = long.MinValue;
        foreach (int x in items)
        {
            if (x != except) highest = Math.Max(highest, High(why, x));
        }
        return highest;
    }

    private int ItemWithHighestLow(Explanation why)
    {
        int best = items[0];
        foreach (int x in items) best = Low(why, x) > Low(why, best) ? x : best;
        return best;
    }

    private static long View(long value) => TDirection.IsNegated ? -value : value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Low(Domains domains, int x) => TDirection.IsNegated ? -domains.Max(x) : domains.Min(x);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long High(Domains domains, int x) => TDirection.IsNegated ? -domains.Min(x) : domains.Max(x);

    private static long Low(Explanation why, int x) => TDirection.IsNegated ? -why.Max(x) : why.Min(x);

    private static long High(Explanation why, int x) => TDirection.IsNegated ? -why.Min(x) : why.Max(x);

    /// <summary>The highest value of x up to this one. There must be one.</summary>
    private static long Below(Domains domains, int x, long value) =>
        TDirection.IsNegated ? -domains.Next(x, -value) : domains.Previous(x, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Atom AtMost(int x, long value) => TDirection.IsNegated ? Atom.AtLeast(x, -value) : Atom.AtMost(x, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Atom AtLeast(int x, long value) => TDirection.IsNegated ? Atom.AtMost(x, -value) : Atom.AtLeast(x, value);
}
