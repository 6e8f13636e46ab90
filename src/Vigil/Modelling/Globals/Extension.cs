namespace Vigil.Modelling;

/// <summary>The arguments are one of the rows.</summary>
internal sealed class Extension(IntExpr[] items, TupleSet rows) : GlobalConstraint(items)
{
    public TupleSet Rows { get; } = rows;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        for (int row = 0; row < Rows.Count; row++)
        {
            if (Rows[row].SequenceEqual(values)) return true;
        }
        return false;
    }

    internal override void Print(Printer printer) => printer.Call("Table", Arguments, Rows);
}

/// <summary>Some row has each argument in its cell. A null cell takes any value.</summary>
internal sealed class ShortExtension(IntExpr[] items, ValueSet?[][] rows) : GlobalConstraint(items)
{
    public ValueSet?[][] Rows { get; } = rows;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        foreach (ValueSet?[] row in Rows)
        {
            int column = 0;
            while (column < row.Length && row[column]?.Contains(values[column]) != false) column++;
            if (column == row.Length) return true;
        }
        return false;
    }

    internal override void Print(Printer printer) =>
        printer.Call("ShortTable", Arguments, FormattableString.Invariant($"[{Rows.Length} rows]"));
}
