using Vigil.Kernel;

namespace Vigil.Propagators.Sets;

/// <summary>
/// Gives each row of a bipartite graph a column of its own, and finds the edges that no such matching uses (Régin 1994).
/// The matching is kept between calls as a starting point, so it needs no trail.
/// </summary>
internal sealed class Matching
{
    private const int Unmatched = -1;

    private readonly int[] _allRows, _columnOf, _rowOf, _queue, _cameFrom;
    private readonly ulong[] _free, _seen;
    private readonly StrongComponents _components;
    private int _queued;

    public Matching(int rows, int columns)
    {
        Edges = new BitMatrix(rows, columns);
        (_columnOf, _rowOf, _queue, _cameFrom) = (new int[rows], new int[columns], new int[rows], new int[rows]);
        (_free, _seen) = (new ulong[Edges.Words], new ulong[Edges.Words]);
        _components = new StrongComponents(Edges, _rowOf, rows);
        _allRows = [.. Enumerable.Range(0, rows)];
        Array.Fill(_columnOf, Unmatched);
        _free.SetToFirst(columns);
    }

    /// <summary>The columns that each row may take. The owner fills it.</summary>
    public BitMatrix Edges { get; }

    /// <summary>After a repair has failed: rows whose edges all lead to <see cref="CrowdedColumns"/>.</summary>
    public ReadOnlySpan<int> CrowdedRows => _queue.AsSpan(0, _queued);

    /// <summary>One column fewer than there are <see cref="CrowdedRows"/>.</summary>
    public ReadOnlySpan<ulong> CrowdedColumns => _seen;

    public int ColumnOf(int row) => _columnOf[row];

    /// <summary>Matches every row along the present edges. False if that cannot be done.</summary>
    public bool Repair() => Repair(_allRows);

    /// <summary>
    /// The same, where any other row is matched to its only edge, and none of these rows has an edge to that column.
    /// </summary>
    public bool Repair(ReadOnlySpan<int> rows)
    {
        BitMatrix edges = Edges;
        bool isWhole = true;
        foreach (int row in rows)
        {
            int column = _columnOf.At(row);
            if (column != Unmatched && edges[row].Has(column)) continue;
            if (column != Unmatched) _free.Include(column);
            _columnOf[row] = Unmatched;
            isWhole = false;
        }
        foreach (int row in isWhole ? [] : rows)
        {
            if (_columnOf[row] == Unmatched && !Augment(row)) return false;
        }
        return true;
    }

    /// <summary>
    /// Deletes the edges that lie on no alternating cycle, nor on a path to a free column. All rows must be matched.
    /// </summary>
    public void DeleteUnusableEdges() => DeleteUnusableEdges(_allRows);

    public void DeleteUnusableEdges(ReadOnlySpan<int> rows)
    {
        ulong[] open = _components.Open, unvisited = _components.Unvisited;
        foreach (int row in rows) unvisited.Include(_columnOf.At(row));
        for (int word = 0; word < open.Length; word++) open[word] = _free[word];
        _components.DeleteCrossingEdges();
    }

    /// <summary>Searches breadth first for a free column, and moves each row on the way there one step on.</summary>
    private bool Augment(int start)
    {
        Array.Clear(_seen);
        (_queue[0], _queued) = (start, 1);
        for (int head = 0; head < _queued; head++)
        {
            int row = _queue[head];
            Span<ulong> edges = Edges[row];
            int column = edges.FirstShared(_free);
            if (column != BitRow.None)
            {
                _free.Exclude(column);
                for (; column != Unmatched; row = _cameFrom[row])
                {
                    _rowOf[column] = row;
                    (_columnOf[row], column) = (column, _columnOf[row]);
                }
                return true;
            }
            for (int word = 0; word < edges.Length; word++)
            {
                for (ulong fresh = edges[word] & ~_seen[word]; fresh != 0; fresh &= fresh - 1)
                    _cameFrom[_queue[_queued++] = _rowOf[(word << 6) + Bitset.Lowest(fresh)]] = row;
                _seen[word] |= edges[word];
            }
        }
        return false;
    }
}
