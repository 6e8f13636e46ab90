using Vigil.Kernel;

namespace Vigil.Propagators.Elements;

/// <summary>
/// items[index - first] = result, for fixed items. Domain consistent, except that a result of over 2¹⁴ values keeps those between
/// the items' values. A run checks one remembered position for each value that is left.
/// </summary>
internal sealed class ConstantElement : Selector
{
    private const int MostValuesRemoved = 1 << 14;

    /// <summary>The items' values in rising order, and the position of each.</summary>
    private readonly long[] _values;
    private readonly int[] _positions;

    /// <summary>A sparse set of the runs of equal values. Those that the result may take come first.</summary>
    private readonly Run[] _runs;
    private readonly int _liveRuns;

    public ConstantElement(Store store, int[] items, int index, long first, int result) : base(store, items, index, first, result)
    {
        _values = Array.ConvertAll(items, store.Min);
        _positions = [.. Enumerable.Range(0, items.Length)];
        _values.AsSpan().Sort(_positions.AsSpan());
        List<Run> runs = [];
        for (int start = 0, end = 1; start < items.Length; end++)
        {
            if (end < items.Length && _values[end] == _values[start]) continue;
            runs.Add(new Run { Value = _values[start], Start = start, End = end, Support = start });
            start = end;
        }
        _runs = [.. runs];
        _liveRuns = store.NewCell(_runs.Length);
    }

    public override bool Activate(Store store)
    {
        if (!base.Activate(store) || !Propagate(store)) return false;
        if (store.Count(Result) > MostValuesRemoved) return true;
        foreach (long value in store.Values(Result))
        {
            if (_values.AsSpan().BinarySearch(value) < 0 && !store.Remove(Result, value, NoItemOffers)) return false;
        }
        return true;
    }

    public override bool Propagate(Store store)
    {
        if (store.IsFixed(Index)) return EquateChosen(store);

        int before = (int)store.Cell(_liveRuns), live = before;
        long min = long.MaxValue, max = long.MinValue;
        for (int i = live - 1; i >= 0; i--)
        {
            ref Run run = ref _runs[i];
            bool isWanted = store.Contains(Result, run.Value);
            if (isWanted && FindSupport(store, ref run))
            {
                (min, max) = (Math.Min(min, run.Value), Math.Max(max, run.Value));
                continue;
            }
            if (!isWanted && !RemovePositions(store, run)) return false;
            live--;
            (run, _runs[live]) = (_runs[live], run);
        }

        if (store.IsFixed(Index)) return EquateChosen(store);
        if (live < before) store.SetCell(_liveRuns, live);

        // The bounds go first, so that the values beyond them need neither holes nor reasons of their own.
        if (!store.SetMin(Result, min, NoItemOffers) || !store.SetMax(Result, max, NoItemOffers)) return false;
        if (!MakesHoles(store)) return true;
        for (int i = live; i < before; i++)
        {
            if (!store.Remove(Result, _runs[i].Value, NoItemOffers)) return false;
        }
        return true;
    }

    private bool FindSupport(Domains domains, ref Run run)
    {
        for (int left = run.End - run.Start; left > 0; left--)
        {
            if (domains.Contains(Index, First + _positions[run.Support])) return true;
            if (++run.Support == run.End) run.Support = run.Start;
        }
        return false;
    }

    private bool RemovePositions(Store store, in Run run)
    {
        for (int i = run.Start; i < run.End; i++)
        {
            if (!store.Remove(Index, First + _positions[i], NoCommonValue)) return false;
        }
        return true;
    }

    private struct Run
    {
        public long Value;
        public int Start, End, Support;
    }
}
