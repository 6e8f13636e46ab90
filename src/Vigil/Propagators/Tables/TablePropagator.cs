using System.Numerics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Tables;

/// <summary>What allowed and forbidden rows have in common: keeping the set of rows that lie within the domains.</summary>
/// <remarks>
/// There is at least one row and one column. A variable may stand in several columns. A hint is a column's place.
/// </remarks>
internal abstract class TablePropagator : Propagator
{
    private readonly ulong[] _columnRows;

    protected TablePropagator(Store store, int[] items, Column[] columns, int rows) : base(store)
    {
        (Items, Columns, RowCount, Live) = (items, columns, rows, new LiveRows(store, rows));
        (Rows, _columnRows) = (new ulong[Bitset.WordsFor(rows)], new ulong[Bitset.WordsFor(rows)]);
        FirstSeen = new int[columns.Length];
        for (int place = 0; place < columns.Length; place++)
        {
            ValueWindow[] windows = columns[place].Windows;
            FirstSeen[place] = store.NewCell(0, windows.Length);
            for (int i = 0; i < windows.Length; i++) store.SetCell(FirstSeen[place] + i, (long)windows[i].Mask);
        }
    }

    public sealed override IEnumerable<int> Variables => Items;

    protected int[] Items { get; }

    protected Column[] Columns { get; }

    protected int RowCount { get; }

    protected LiveRows Live { get; }

    /// <summary>For each column, the first of its cells: one for each window, with the values that live rows may have.</summary>
    protected int[] FirstSeen { get; }

    /// <summary>Room for a set of rows, within one call.</summary>
    protected ulong[] Rows { get; }

    public sealed override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Any);
        return store.Schedule(this);
    }

    /// <summary>Drops the live rows that need a value which the column has lost, and tells whether there were any.</summary>
    protected bool Update(Store store, int place)
    {
        Column column = Columns.At(place);
        ValueWindow[] windows = column.Windows;
        int x = Items.At(place), firstSeen = FirstSeen.At(place), lost = 0, left = 0;
        for (int i = 0; i < windows.Length; i++)
        {
            ulong seen = (ulong)store.Cell(firstSeen + i), present = seen == 0 ? 0 : seen & store.Window(x, windows[i].Origin);
            lost += BitOperations.PopCount(seen ^ present);
            left += BitOperations.PopCount(present);
        }
        if (lost == 0) return false;

        bool marksKept = left <= lost || column.HasSets;
        if (marksKept) Live.Mark(store, column.Wild);
        for (int i = 0; i < windows.Length; i++)
        {
            ulong seen = (ulong)store.Cell(firstSeen + i), present = seen == 0 ? 0 : seen & store.Window(x, windows[i].Origin);
            if (present != seen) store.SetCell(firstSeen + i, (long)present);
            for (ulong values = marksKept ? present : seen ^ present; values != 0; values &= values - 1)
                Live.Mark(store, in column.Supports.At(windows[i].RankOfLowest(values)));
        }
        return Live.Keep(store, marksKept);
    }

    /// <summary>Makes <see cref="Rows"/> those within the domains. It needs none of the state that propagation keeps.</summary>
    protected void FindValidRows(Domains domains)
    {
        Rows.SetToFirst(RowCount);
        for (int place = 0; place < Items.Length; place++)
        {
            Columns[place].FindRows(domains, Items[place], _columnRows);
            Rows.IntersectWith(_columnRows);
        }
    }
}
