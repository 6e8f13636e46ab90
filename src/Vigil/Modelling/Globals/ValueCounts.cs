namespace Vigil.Modelling;

/// <summary>The arguments are items and then counts: <c>counts[j]</c> of the items equal <c>Values[j]</c>.</summary>
internal sealed class ValueCounts(IntExpr[] items, long[] counted, IntExpr[] counts, Consistency consistency)
    : GlobalConstraint([.. items, .. counts])
{
    public int ItemCount { get; } = items.Length;

    public long[] Values { get; } = counted;

    public Consistency Consistency { get; } = consistency;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        for (int j = 0; j < Values.Length; j++)
        {
            if (values[..ItemCount].Count(Values[j]) != values[ItemCount + j]) return false;
        }
        return true;
    }

    internal override void Print(Printer printer) =>
        printer.Call("GlobalCardinality", Arguments[..ItemCount], Values, Arguments[ItemCount..]);
}
