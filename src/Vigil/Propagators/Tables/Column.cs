using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Tables;

/// <summary>One column of a table, as the rows that list each value. It is immutable, so constraints can share it.</summary>
internal sealed class Column
{
    /// <param name="rows">The number of rows.</param>
    /// <param name="rowsByValue">The rows that list each value, in rising order.</param>
    /// <param name="wildRows">The other rows, which take any value.</param>
    public Column(int rows, Dictionary<long, List<int>> rowsByValue, List<int> wildRows)
    {
        int words = Bitset.WordsFor(rows), cells = wildRows.Count;
        Values = [.. rowsByValue.Keys];
        Array.Sort(Values);
        Windows = ValueWindow.Cover(Values);
        Supports = new RowSet[Values.Length];
        for (int rank = 0; rank < Values.Length; rank++)
        {
            List<int> listing = rowsByValue[Values[rank]];
            Supports[rank] = new RowSet(CollectionsMarshal.AsSpan(listing), words);
            cells += listing.Count;
        }
        Wild = new RowSet(CollectionsMarshal.AsSpan(wildRows), words);
        HasSets = cells > rows;
    }

    /// <summary>The listed values in rising order. A value's place here is its rank.</summary>
    public long[] Values { get; }

    public ValueWindow[] Windows { get; }

    /// <summary>For each rank, the rows that list the value.</summary>
    public RowSet[] Supports { get; }

    public RowSet Wild { get; }

    /// <summary>Whether some row lists several values, so that losing one of them does not rule it out.</summary>
    public bool HasSets { get; }

    /// <summary>Makes <paramref name="rows"/> those that take one of the variable's values.</summary>
    public void FindRows(Domains domains, int x, ulong[] rows)
    {
        Array.Clear(rows);
        Wild.AddTo(rows);
        foreach (ValueWindow window in Windows) AddRows(window, window.In(domains, x), rows);
    }

    public void AddRows(ValueWindow window, ulong values, ulong[] rows)
    {
        for (; values != 0; values &= values - 1) Supports[window.RankOfLowest(values)].AddTo(rows);
    }

    /// <summary>A value of the variable that the row lists, if there is one.</summary>
    public long? ValueIn(int row, Domains domains, int x)
    {
        foreach (ValueWindow window in Windows)
        {
            for (ulong values = window.In(domains, x); values != 0; values &= values - 1)
            {
                if (Supports[window.RankOfLowest(values)].Has(row)) return window.Origin + Bitset.Lowest(values);
            }
        }
        return null;
    }
}
