using System.Numerics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Tables;

/// <summary>
/// Some row takes each variable's value; a cell is a value, a set or a wildcard. Domain consistent, by Compact-Table
/// (Demeulenaere et al. 2016; for short rows Verhaeghe, Lecoutre and Schaus 2017), in values × rows / 64 steps at worst.
/// A reason names only lost values that rule out rows which would have supported the inference.
/// </summary>
internal sealed class CompactTable : TablePropagator, IDisentailable
{
    private const int NoColumn = -1;

    private readonly Residue[][] _residues;

    /// <summary>One cell for each column: 1 until its variable is known to have listed values only.</summary>
    private readonly int _firstLoose;

    /// <summary>For explaining: the rows that the root allows, the rows that one column rules out, and its lost values.</summary>
    private readonly ulong[] _rootRows = [], _ruledOut = [];
    private readonly long[] _lost = [];

    /// <summary>The row of the last satisfying set.</summary>
    private int _lastRow;

    public CompactTable(Store store, int[] items, Column[] columns, int rows) : base(store, items, columns, rows)
    {
        _residues = Array.ConvertAll(columns, column => new Residue[column.Values.Length]);
        _firstLoose = store.NewCell(1, items.Length);
        if (store.Log is null) return;
        (_rootRows, _ruledOut) = (new ulong[Rows.Length], new ulong[Rows.Length]);
        _lost = new long[columns.Max(column => column.Values.Length)];
        Live.CopyTo(store, _rootRows);
    }

    public override bool Propagate(Store store)
    {
        int changes = 0, changed = NoColumn;
        for (int place = 0; place < Items.Length; place++)
        {
            if (Update(store, place)) (changes, changed) = (changes + 1, place);
        }
        if (Live.IsEmpty(store)) return store.Fail();
        if (store.Level == 0) Live.CopyTo(store, _rootRows);

        for (int place = 0; place < Items.Length; place++)
        {
            // A column's own losses take no support from its other values.
            bool othersChanged = changes > (place == changed ? 1 : 0);
            if (store.Cell(_firstLoose + place) != 0 ? !Tighten(store, place) : othersChanged && !Filter(store, place))
                return false;
        }
        return changes == 0 || !IsEntailed(store) || store.Sleep(this);
    }

    public bool IsDisentailed(Domains domains)
    {
        int place = 0;
        while (place < Items.Length
            && (Columns[place].Wild.Has(_lastRow) || Columns[place].ValueIn(_lastRow, domains, Items[place]) != null))
        {
            place++;
        }
        if (place == Items.Length) return false;

        FindValidRows(domains);
        int row = Rows.FirstMember();
        if (row != BitRow.None) _lastRow = row;
        return row == BitRow.None;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (IsDisentailed(domains)) return false;
        for (int place = 0; place < Items.Length; place++)
        {
            if (Columns[place].ValueIn(_lastRow, domains, Items[place]) is long value) set.Add(Atom.Equal(Items[place], value));
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        Column column = Columns[hint];
        Array.Clear(Rows);
        column.Wild.AddTo(Rows);
        if (atom.Kind != AtomKind.NotEqual) why.AddConfinement(atom, column.Values);
        else if (column.Values.AsSpan().BinarySearch(atom.Value) is >= 0 and int rank) column.Supports[rank].AddTo(Rows);
        Rows.IntersectWith(_rootRows);
        ExplainRows(why, hint);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        _rootRows.CopyTo(Rows, 0);
        ExplainRows(why, NoColumn);
    }

    /// <summary>Prunes a column that may have unlisted values, once no live row has a wildcard there.</summary>
    private bool Tighten(Store store, int place)
    {
        Residue wild = default;
        if (Live.Meets(store, Columns[place].Wild, ref wild)) return true;
        if (!store.Confine(Items[place], Columns[place].Values, place, out bool isComplete)) return false;
        if (isComplete) store.SetCell(_firstLoose + place, 0);
        return Filter(store, place);
    }

    /// <summary>Removes the column's values that no live row lists.</summary>
    private bool Filter(Store store, int place)
    {
        Column column = Columns.At(place);
        Residue[] residues = _residues.At(place);
        LiveRows live = Live;
        int cell = FirstSeen.At(place);
        foreach (ValueWindow window in column.Windows)
        {
            ulong seen = (ulong)store.Cell(cell), unsupported = 0;
            for (ulong values = seen; values != 0; values &= values - 1)
            {
                int rank = window.RankOfLowest(values);
                ref Residue residue = ref residues.At(rank);
                if ((live.Word(store, residue.Word) & residue.Rows) != 0) continue;
                if (!live.Meets(store, in column.Supports.At(rank), ref residue)) unsupported |= values & (0 - values);
            }
            if (unsupported != 0)
            {
                store.SetCell(cell, (long)(seen ^ unsupported));
                if (!store.RemoveAll(Items.At(place), window.Origin, unsupported, place)) return false;
            }
            cell++;
        }
        return true;
    }

    /// <summary>Whether at most one column has a choice left, so that each choice is a row.</summary>
    private bool IsEntailed(Domains domains)
    {
        for (int place = 0, open = 0; place < Items.Length; place++)
        {
            int values = 0;
            for (int i = 0; i < Columns[place].Windows.Length; i++)
                values += BitOperations.PopCount((ulong)domains.Cell(FirstSeen[place] + i));
            if (domains.Cell(_firstLoose + place) != 0 || (values > 1 && ++open > 1)) return false;
        }
        return true;
    }

    /// <summary>
    /// Why the other columns rule out all of <see cref="TablePropagator.Rows"/>. Fixed ones, which need least, go first.
    /// </summary>
    private void ExplainRows(Explanation why, int skipped)
    {
        foreach (bool isFixed in (ReadOnlySpan<bool>)[true, false])
        {
            for (int place = 0; place < Items.Length && Rows.FirstMember() != BitRow.None; place++)
            {
                (Column column, int x) = (Columns[place], Items[place]);
                if (place == skipped || why.IsFixed(x) != isFixed) continue;
                why.AddOutside(x, _lost.AsSpan(0, column.HasSets ? RuleOutSets(why, column, x) : RuleOutValues(why, column, x)));
            }
        }
    }

    /// <summary>
    /// Takes the rows that one column rules out from those left to explain, and notes the lost values that they list.
    /// </summary>
    /// <returns>The number of those values.</returns>
    private int RuleOutValues(Explanation why, Column column, int x)
    {
        int count = 0;
        foreach (ValueWindow window in column.Windows)
        {
            for (ulong lost = window.Mask & ~window.In(why, x); lost != 0; lost &= lost - 1)
            {
                int rank = window.RankOfLowest(lost);
                if (column.Supports[rank].TakeFrom(Rows)) _lost[count++] = column.Values[rank];
            }
        }
        return count;
    }

    /// <summary>The same for a column with sets, where a row goes only with the last of its values.</summary>
    private int RuleOutSets(Explanation why, Column column, int x)
    {
        Array.Clear(_ruledOut);
        column.Wild.AddTo(_ruledOut);
        foreach (ValueWindow window in column.Windows) column.AddRows(window, window.In(why, x), _ruledOut);
        for (int word = 0; word < Rows.Length; word++)
            (Rows[word], _ruledOut[word]) = (Rows[word] & _ruledOut[word], Rows[word] & ~_ruledOut[word]);

        int count = 0;
        for (int rank = 0; rank < column.Values.Length; rank++)
        {
            if (column.Supports[rank].CountIn(_ruledOut) > 0) _lost[count++] = column.Values[rank];
        }
        return count;
    }
}
