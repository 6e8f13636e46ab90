using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Counting;

/// <summary>
/// Each row and column of a square matrix has a value exactly once. Domain consistent, by matching the rows with the columns
/// (Régin and Gomes 2004), in time linear in the cells. Reasons are Hall sets of rows.
/// </summary>
/// <remarks>A hint is the place of a cell, row by row.</remarks>
internal sealed class PermutationMatrix(Store store, int[] cells, int size, long value)
    : Propagator(store, Cost.Quadratic), IDisentailable
{
    private const int NoCell = -1;

    private readonly Matching _matching = new(size, size);

    public override IEnumerable<int> Variables => cells;

    public override bool Activate(Store store)
    {
        foreach (int x in cells)
        {
            if (!store.Contains(x, value)) continue;
            store.Subscribe(this, Atom.Equal(x, value), 0);
            store.Subscribe(this, Atom.NotEqual(x, value), 0);
        }
        return store.Schedule(this);
    }

    public override bool Wake(Store store, int tag) => store.Schedule(this);

    public override bool Propagate(Store store)
    {
        if (IsDisentailed(store)) return store.Fail();
        _matching.DeleteUnusableEdges();
        for (int row = 0; row < size; row++)
        {
            Span<ulong> edges = _matching.Edges[row];
            for (int column = 0, cell = row * size; column < size; column++, cell++)
            {
                if (!edges.Has(column) && !store.Remove(cells[cell], value, cell)) return false;
            }
            int matched = (row * size) + _matching.ColumnOf(row);
            if (edges.Size() == 1 && !store.Assign(cells[matched], value, matched)) return false;
        }
        return true;
    }

    public bool IsDisentailed(Domains domains)
    {
        for (int row = 0; row < size; row++)
        {
            _matching.Edges[row].Clear();
            for (int column = 0, taken = 0; column < size; column++)
            {
                int x = cells[(row * size) + column];
                if (domains.Contains(x, value)) AddEdge(row, column, domains.IsFixed(x), ref taken);
            }
        }
        return !_matching.Repair();
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (IsDisentailed(domains)) return false;
        for (int cell = 0; cell < cells.Length; cell++)
        {
            Atom takes = Atom.Equal(cells[cell], value);
            set.Add(_matching.ColumnOf(cell / size) == cell % size ? takes : !takes);
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        int first = hint - (hint % size);
        for (int cell = first; cell < first + size; cell++)
        {
            if (cell == hint) continue;
            if (atom.Kind == AtomKind.Equal)
            {
                why.Add(Atom.NotEqual(cells[cell], value));
            }
            else if (why.IsTrue(Atom.Equal(cells[cell], value)))
            {
                why.Add(Atom.Equal(cells[cell], value));
                return;
            }
        }
        if (atom.Kind == AtomKind.NotEqual) ExplainCrowding(why, hint);
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainCrowding(why, NoCell);

    /// <summary>A cell that has taken the value is its row's only edge, and a row with two such cells has none.</summary>
    private void AddEdge(int row, int column, bool isTaken, ref int taken)
    {
        if (isTaken) _matching.Edges[row].Clear();
        if (taken == 0) _matching.Edges[row].Include(column);
        if (isTaken) taken++;
    }

    /// <summary>Why there was no matching with the assumed cell, if any.</summary>
    private void ExplainCrowding(Explanation why, int assumed)
    {
        for (int row = 0; row < size; row++)
        {
            _matching.Edges[row].Clear();
            for (int column = 0, taken = 0; column < size; column++)
            {
                int x = cells[(row * size) + column];
                if (why.Contains(x, value)) AddEdge(row, column, why.IsFixed(x), ref taken);
            }
        }
        int assumedRow = assumed == NoCell ? NoCell : assumed / size;
        if (assumed != NoCell) _matching.Edges[assumedRow].SetToOnly(assumed % size);
        bool isMatched = _matching.Repair();
        Debug.Assert(!isMatched);
        foreach (int row in _matching.CrowdedRows)
        {
            if (row != assumedRow) ExplainRow(why, cells.AsSpan(row * size, size));
        }
    }

    private void ExplainRow(Explanation why, ReadOnlySpan<int> row)
    {
        bool isTaken = false;
        foreach (int x in row)
        {
            if (!why.IsTrue(Atom.Equal(x, value))) continue;
            why.Add(Atom.Equal(x, value));
            isTaken = true;
        }
        for (int column = 0; !isTaken && column < size; column++)
        {
            if (!_matching.CrowdedColumns.Has(column)) why.Add(Atom.NotEqual(row[column], value));
        }
    }
}
