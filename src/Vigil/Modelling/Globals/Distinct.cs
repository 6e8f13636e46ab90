namespace Vigil.Modelling;

/// <summary>No two arguments are equal.</summary>
internal sealed class Distinct(IntExpr[] items, Consistency consistency) : GlobalConstraint(items)
{
    public Consistency Consistency { get; } = consistency;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[..i].Contains(values[i])) return false;
        }
        return true;
    }

    internal override void Print(Printer printer) => printer.Call("AllDifferent", [.. Arguments]);
}
