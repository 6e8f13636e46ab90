using Vigil.Kernel;
using Vigil.Propagators.Generic;

namespace Vigil.Propagators.AllDifferent;

/// <summary>
/// No two of some different variables are equal. Bounds consistent, by Hall intervals (Puget 1998), on domains of any width.
/// In order of their upper bounds, the variables each take the least value left; a run of taken values that reaches the upper
/// bound is a Hall interval. It takes about n log n steps.
/// </summary>
/// <remarks>Upper bounds are the lower bounds of the negated variables: a sign of 1 or -1 says which are meant.</remarks>
internal sealed class BoundsDistinct(Store store, int[] items) : ValueDistinct(store, items, Cost.Quadratic)
{
    private readonly Interval[] _rising = Unsorted(items), _falling = Unsorted(items);
    private readonly Interval[] _runs = new Interval[items.Length], _halls = new Interval[items.Length];
    private readonly int[] _startingAt = new int[items.Length];

    /// <summary>The Hall interval behind each bound.</summary>
    private readonly Notes<Interval> _reasons = new(store);

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Items, Change.Bounds);
        return base.Activate(store) && store.Schedule(this);
    }

    public override bool Propagate(Store store) => RaiseLowerBounds(store, _rising, 1) && RaiseLowerBounds(store, _falling, -1);

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (atom.Kind == AtomKind.NotEqual)
        {
            base.Explain(why, atom, hint);
            return;
        }

        int sign = atom.Kind == AtomKind.AtLeast ? 1 : -1;
        Interval hall = _reasons[hint][0];
        long start = LatestStart(why, hall, sign), wanted = hall.Max - start + 1;
        why.Add(AtLeast(hall.Variable, start, sign));
        for (int i = 0; wanted > 0; i++)
        {
            Interval bounds = BoundsOf(why, Items[i], sign);
            if (bounds.Variable == hall.Variable || bounds.Min < start || bounds.Max > hall.Max) continue;
            why.Add(AtLeast(Items[i], start, sign), !AtLeast(Items[i], hall.Max + 1, sign));
            wanted--;
        }
    }

    private static Interval[] Unsorted(int[] items) => Array.ConvertAll(items, x => new Interval(0, 0, x));

    private static Atom AtLeast(int x, long bound, int sign) => sign > 0 ? Atom.AtLeast(x, bound) : Atom.AtMost(x, -bound);

    private static Interval Signed(long min, long max, int x, int sign) => sign > 0 ? new(min, max, x) : new(-max, -min, x);

    private static Interval BoundsOf(Explanation why, int x, int sign) => Signed(why.Min(x), why.Max(x), x, sign);

    /// <summary>The first of some sorted, separate intervals that ends at or after the value, or else their number.</summary>
    private static int FirstReaching(Interval[] intervals, int count, long value)
    {
        int low = 0;
        while (low < count)
        {
            int middle = (low + count) >>> 1;
            if (intervals.At(middle).Max < value) low = middle + 1;
            else count = middle;
        }
        return low;
    }

    /// <summary>Sorts by insertion, unless the order turns out to have changed much.</summary>
    private static void SortByUpperBound(Domains domains, Interval[] order, int sign)
    {
        long movesLeft = 16L * order.Length;
        for (int i = 0; i < order.Length; i++)
        {
            int x = order[i].Variable, place = i;
            Interval bounds = Signed(domains.Min(x), domains.Max(x), x, sign);
            for (; place > 0 && order.At(place - 1).Max > bounds.Max && --movesLeft > 0; place--)
                order.At(place) = order.At(place - 1);
            order.At(place) = bounds;
        }
        if (movesLeft <= 0) order.AsSpan().Sort(static (a, b) => a.Max.CompareTo(b.Max));
    }

    private bool RaiseLowerBounds(Store store, Interval[] order, int sign)
    {
        SortByUpperBound(store, order, sign);
        int runs = 0, halls = 0;
        foreach ((long min, long max, int x) in order)
        {
            int place = FirstReaching(_halls, halls, min);
            if (place < halls && _halls[place].Min <= min && !Skip(store, _halls[place] with { Variable = x }, sign))
                return false;

            Interval run = Take(min, ref runs);
            if (run.Max < max) continue;
            while (halls > 0 && _halls[halls - 1].Min >= run.Min) halls--;
            _halls[halls++] = run;
        }
        return true;
    }

    /// <summary>Takes the least free value from <paramref name="min"/> on, and returns the run that it is now in.</summary>
    private Interval Take(long min, ref int count)
    {
        Span<Interval> runs = _runs;
        int place = FirstReaching(_runs, count, min - 1);
        if (place == count || runs[place].Min > min + 1)
        {
            runs[place..count++].CopyTo(runs[(place + 1)..]);
            return runs[place] = new Interval(min, min, 0);
        }

        ref Interval run = ref runs[place];
        if (run.Min > min) return run = run with { Min = min };
        run.Max++;
        if (place + 1 < count && runs[place + 1].Min == run.Max + 1)
        {
            run.Max = runs[place + 1].Max;
            runs[(place + 2)..count--].CopyTo(runs[(place + 1)..]);
        }
        return run;
    }

    /// <summary>Moves the lower bound of the interval's variable past it.</summary>
    private bool Skip(Store store, Interval hall, int sign) =>
        store.Post(AtLeast(hall.Variable, hall.Max + 1, sign), _reasons.Keep(hall));

    /// <summary>The start of the shortest end of a Hall interval that is one too, and has the variable's lower bound.</summary>
    private long LatestStart(Explanation why, Interval hall, int sign)
    {
        Span<int> startingAt = _startingAt.AsSpan(0, (int)(hall.Max - hall.Min + 1));
        startingAt.Clear();
        foreach (int x in Items)
        {
            Interval bounds = BoundsOf(why, x, sign);
            if (x != hall.Variable && bounds.Min >= hall.Min && bounds.Max <= hall.Max)
                startingAt[(int)(bounds.Min - hall.Min)]++;
        }

        long min = BoundsOf(why, hall.Variable, sign).Min, inside = 0;
        for (long start = hall.Max; ; start--)
        {
            inside += startingAt[(int)(start - hall.Min)];
            if (start <= min && inside > hall.Max - start) return start;
        }
    }

    private record struct Interval(long Min, long Max, int Variable);
}
