using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Tables;

namespace Vigil.Compiling;

/// <summary>Compiles tables. Constraints over the same rows share one index, even if each has its own copy of them.</summary>
internal sealed class Tables(Store store, Logic logic, Action checkLimits)
{
    /// <summary>A short table with a larger cell is compiled as logic, which does not list values.</summary>
    private const long MostValuesInCell = 4096;

    private readonly Dictionary<TupleSet, (Column[] Columns, int Rows)> _indexes = new(new SameRows());

    public Formula Of(int[] items, TupleSet tuples)
    {
        if (tuples.Count == 0 || items.Length == 0) return logic.Truth(tuples.Count > 0);
        if (!_indexes.TryGetValue(tuples, out (Column[] Columns, int Rows) index)) _indexes[tuples] = index = IndexOf(tuples);
        return Leaf.Pair(
            () => new CompactTable(store, items, index.Columns, index.Rows),
            () => new NegativeTable(store, items, index.Columns, index.Rows));
    }

    public Formula OfShort(int[] items, ValueSet?[][] allRows)
    {
        ValueSet[] bounds = Array.ConvertAll(items, x => ValueSet.Range(store.Min(x), store.Max(x)));
        ValueSet?[][] rows =
        [
            .. allRows.Select(row => row.Select((cell, place) => Clipped(cell, bounds[place])).ToArray())
                .Where(row => !row.Any(cell => cell is { IsEmpty: true })),
        ];
        if (rows.Length == 0 || rows.Any(row => row.All(cell => cell is null))) return logic.Truth(rows.Length > 0);
        if (rows.Any(row => row.Any(cell => cell?.Count > MostValuesInCell))) return AsLogic(items, rows);

        Column[] columns = [.. items.Select((_, place) => ColumnOf(rows, place))];
        return new Leaf(() => new CompactTable(store, items, columns, rows.Length), () => !AsLogic(items, rows));
    }

    /// <summary>The cell within a variable's bounds; a wildcard if it covers them.</summary>
    private static ValueSet? Clipped(ValueSet? cell, ValueSet bounds) =>
        cell?.Intersect(bounds) is ValueSet inside && inside.Count < bounds.Count ? inside : null;

    private (Column[] Columns, int Rows) IndexOf(TupleSet tuples)
    {
        // Sorting puts a value's rows in few words, and shows the repeats, which a negative table must not count.
        int[] order = [.. Enumerable.Range(0, tuples.Count)];
        Array.Sort(order, (a, b) => tuples[a].SequenceCompareTo(tuples[b]));
        int[] rows = [.. order.Where((row, i) => i == 0 || !tuples[row].SequenceEqual(tuples[order[i - 1]]))];
        var columns = new Column[tuples.Arity];
        for (int place = 0; place < columns.Length; place++)
        {
            checkLimits();
            Dictionary<long, List<int>> rowsByValue = [];
            for (int row = 0; row < rows.Length; row++) RowsOf(rowsByValue, tuples[rows[row]][place]).Add(row);
            columns[place] = new Column(rows.Length, rowsByValue, []);
        }
        return (columns, rows.Length);
    }

    private Column ColumnOf(ValueSet?[][] rows, int place)
    {
        Dictionary<long, List<int>> rowsByValue = [];
        List<int> wildRows = [];
        for (int row = 0; row < rows.Length; row++)
        {
            checkLimits();
            if (rows[row][place] is null) wildRows.Add(row);
            foreach (long value in rows[row][place]?.Values ?? []) RowsOf(rowsByValue, value).Add(row);
        }
        return new Column(rows.Length, rowsByValue, wildRows);
    }

    private static List<int> RowsOf(Dictionary<long, List<int>> rowsByValue, long value) =>
        CollectionsMarshal.GetValueRefOrAddDefault(rowsByValue, value, out _) ??= [];

    private Formula AsLogic(int[] items, ValueSet?[][] rows) => logic.Or(Array.ConvertAll(
        rows, row => logic.And([.. row.Select((cell, place) => cell is null ? logic.True : logic.In(items[place], cell))])));

    private sealed class SameRows : IEqualityComparer<TupleSet>
    {
        /// <summary>Only so many cells are hashed, because a large table may be looked up by many constraints.</summary>
        private const int Samples = 256;

        public bool Equals(TupleSet? x, TupleSet? y) =>
            x == y || (x!.Arity == y!.Arity && x.Cells.AsSpan().SequenceEqual(y.Cells));

        public int GetHashCode(TupleSet tuples)
        {
            var hash = new HashCode();
            for (int i = 0; i < tuples.Cells.Length; i += 1 + (tuples.Cells.Length / Samples)) hash.Add(tuples.Cells[i]);
            return hash.ToHashCode();
        }
    }
}
