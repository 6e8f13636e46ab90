using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.AllDifferent;

/// <summary>
/// No two of some different variables are equal. Domain consistent, by matching and strongly connected components (Régin 1994),
/// in a few row operations for each variable. The matching is the satisfying set (Example 10 of the paper) and the disentailment
/// check (section 5.7.3). Reasons are Hall sets (Downing, Feydy and Stuckey 2012).
/// </summary>
/// <remarks>Each window is one word of the graph's rows. The hint of a removal by a Hall set is the complement of the place.</remarks>
internal sealed class DomainDistinct(Store store, int[] items, ValueWindow[] windows) : ValueDistinct(store, items, Cost.Quadratic)
{
    private const int NoPlace = -1;

    private readonly Matching _matching = new(items.Length, 64 * windows.Length);
    private readonly long[] _hallValues = new long[items.Length];

    /// <summary>Whether the graph is as pruning left it, so that the same domains need no more work.</summary>
    private bool _isPruned;

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Items, Change.Any);
        return base.Activate(store) && store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        if (!Read(store) && _isPruned) return true;
        _isPruned = _matching.Repair();
        if (!_isPruned) return store.Fail();
        _matching.DeleteUnusableEdges();

        ulong[] edges = _matching.Edges.Cells;
        for (int word = 0; word < windows.Length; word++)
        {
            long origin = windows[word].Origin;
            ulong mask = windows[word].Mask;
            for (int i = 0; i < Items.Length; i++) store.RemoveAll(Items[i], origin, mask & ~edges.At((i * windows.Length) + word), ~i);
        }
        return true;
    }

    public override bool IsDisentailed(Domains domains)
    {
        _isPruned = false;
        Read(domains);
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
    private bool Read(Domains domains)
    {
        ulong[] edges = _matching.Edges.Cells;
        ulong changes = 0;
        for (int word = 0; word < windows.Length; word++)
        {
            ValueWindow window = windows[word];
            int cell = word;
            foreach (int x in Items)
            {
                ulong values = window.In(domains, x);
                changes |= values ^ edges.At(cell);
                edges.At(cell) = values;
                cell += windows.Length;
            }
        }
        return changes != 0;
    }

    /// <summary>Why there was no matching in which the variable at the assumed place, if any, had the value.</summary>
    private void ExplainCrowding(Explanation why, int assumed, long value)
    {
        _isPruned = false;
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
