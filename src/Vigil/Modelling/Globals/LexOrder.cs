namespace Vigil.Modelling;

/// <summary>The first half of the arguments comes before the second in dictionary order.</summary>
internal sealed class LexOrder(IntExpr[] left, IntExpr[] right, bool strict, Consistency consistency)
    : GlobalConstraint([.. left, .. right])
{
    public int Length { get; } = left.Length;

    public bool Strict { get; } = strict;

    public Consistency Consistency { get; } = consistency;

    public override bool Accepts(ReadOnlySpan<long> values) =>
        values[..Length].SequenceCompareTo(values[Length..]) < (Strict ? 0 : 1);

    internal override void Print(Printer printer) =>
        printer.Call(Strict ? "LexLess" : "LexLessOrEqual", Arguments[..Length], Arguments[Length..]);
}
