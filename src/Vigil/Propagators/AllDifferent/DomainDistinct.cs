using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.AllDifferent;

/// <summary>
/// No two of some different variables are equal. Domain consistent, by matching and strongly connected components (Régin 1994),
/// in a few row operations for each variable. The matching is the satisfying set (Example 10 of the paper) and the disentailment
/// check (section 5.7.3). Reasons are Hall sets (Downing, Feydy and Stuckey 2012).
/// </summary>
/// <remarks>
/// Each window is one word of the graph's rows. The hint of a removal by a Hall set is the complement of the place.
/// </remarks>
internal sealed class DomainDistinct(Store store, int[] items, ValueWindow[] windows)
    : ValueDistinct(store, items, Cost.Quadratic)
{
    private const int NoPlace = -1;

    private readonly Matching _matching = new(items.Length, 64 * windows.Length);
    private readonly long[] _hallValues = new long[items.Length];

    /// <summary>Whether the graph is as pruning left it, so that the same domains need no more work.</summary>
    private bool _isPruned;

    /// <summary>
    /// The places, those still in play first. A fixed variable drops out, since no other has its value any more.
    /// </summary>
    private readonly int[] _places = [.. Enumerable.Range(0, items.Length)];
    private readonly int _inPlay = store.NewCell(items.Length);

    /// <summary>
    /// Whether the places out of play are still matched to their values. Any use of the graph but pruning upsets that.
    /// </summary>
    private bool _areRestMatched;

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Items, Change.Any);
        return base.Activate(store) && store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        ReadOnlySpan<int> places = _areRestMatched ? _places.AsSpan(0, (int)store.Cell(_inPlay)) : _places;
        if (!Read(store, places) && _isPruned) return true;
        _isPruned = _matching.Repair(places);
        if (!_isPruned) return store.Fail();
        _areRestMatched = true;
        _matching.DeleteUnusableEdges(DropFixed(store));

        ulong[] edges = _matching.Edges.Cells;
        for (int word = 0; word < windows.Length; word++)
        {
            long origin = windows[word].Origin;
            ulong mask = windows[word].Mask;
            foreach (int i in places) store.RemoveAll(Items.At(i), origin, mask & ~edges.At((i * windows.Length) + word), ~i);
        }
        return true;
    }

    public override bool IsDisentailed(Domains domains)
    {
        _isPruned = _areRestMatched = false;
        Read(domains, _places);
        return !_matching.Repair();
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (IsDisentailed(domains)) return false;
        for (int i = 0; i < Items.Length; i++) set.Add(Atom.Equal(Items[i], ValueOf(_matching.ColumnOf(i))));
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint >= 0) base.Explain(why, atom, hint);
        else ExplainCrowding(why, ~hint, atom.Value);
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainCrowding(why, NoPlace, 0);

    /// <summary>Copies the domains into the graph, and tells whether that changed it.</summary>
    private bool Read(Domains domains, ReadOnlySpan<int> places)
    {
        ulong[] edges = _matching.Edges.Cells;
        ulong changes = 0;
        for (int word = 0; word < windows.Length; word++)
        {
            ValueWindow window = windows[word];
            foreach (int i in places)
            {
                ref ulong row = ref edges.At((i * windows.Length) + word);
                ulong values = window.In(domains, Items.At(i));
                changes |= values ^ row;
                row = values;
            }
        }
        return changes != 0;
    }

    /// <summary>Takes the fixed variables out of play, and returns the places of the others.</summary>
    private Span<int> DropFixed(Store store)
    {
        Span<int> places = _places.AsSpan(0, (int)store.Cell(_inPlay));
        int count = places.Length;
        for (int i = count - 1; i >= 0; i--)
        {
            if (store.IsFixed(Items.At(places[i]))) (places[i], places[--count]) = (places[count], places[i]);
        }
        if (count < places.Length) store.SetCell(_inPlay, count);
        return places[..count];
    }

    /// <summary>Why there was no matching in which the variable at the assumed place, if any, had the value.</summary>
    private void ExplainCrowding(Explanation why, int assumed, long value)
    {
        _isPruned = _areRestMatched = false;
        for (int i = 0; i < Items.Length; i++)
        {
            Span<ulong> edges = _matching.Edges[i];
            for (int word = 0; word < edges.Length; word++)
            {
                ValueWindow window = windows[word];
                long offset = value - window.Origin;
                edges[word] = i == assumed ? window.Mask & Bitset.Between(offset, offset) : window.In(why, Items[i]);
            }
        }
        bool isMatched = _matching.Repair();
        Debug.Assert(!isMatched);

        int count = 0;
        foreach (int column in _matching.CrowdedColumns.Members()) _hallValues[count++] = ValueOf(column);
        foreach (int i in _matching.CrowdedRows)
        {
            if (i != assumed) why.AddWithin(Items[i], _hallValues.AsSpan(0, count));
        }
    }

    private long ValueOf(int column) => windows[column >> 6].Origin + (column & 63);
}
