namespace Vigil.Modelling;

/// <summary>A constraint as 0 or 1.</summary>
internal sealed class Indicator(Constraint condition) : IntExpr(Lineage.Of([condition]), 1)
{
    public Constraint Condition { get; } = condition;

    internal override Int128? Value(Evaluator evaluator) => evaluator.Holds(Condition) ? 1 : 0;

    internal override void Print(Printer printer) => printer.Operand(Condition, Precedence.Primary).Text(".AsInt()");
}

/// <summary>How many items equal the last argument.</summary>
internal sealed class Occurrences(IntExpr[] items, IntExpr value) : Function([.. items, value], Math.Max(1, items.Length))
{
    public override Int128? Apply(ReadOnlySpan<long> values) => values[..^1].Count(values[^1]);

    internal override void Print(Printer printer) => printer.Call("Count", Arguments[..^1], Arguments[^1]);
}

/// <summary>How many different values the arguments take.</summary>
internal sealed class DistinctCount(IntExpr[] items) : Function(items, Math.Max(1, items.Length))
{
    public override Int128? Apply(ReadOnlySpan<long> values)
    {
        int count = 0;
        for (int i = 0; i < values.Length; i++)
        {
            if (!values[..i].Contains(values[i])) count++;
        }
        return count;
    }

    internal override void Print(Printer printer) => printer.Call("CountDistinct", [.. Arguments]);
}
