namespace Vigil.Modelling;

/// <summary>The largest or smallest argument; undefined if there is none.</summary>
internal sealed class Extremum(IntExpr[] items, bool isMax) : Function(items, Largest(items))
{
    public bool IsMax { get; } = isMax;

    public override Int128? Apply(ReadOnlySpan<long> values)
    {
        if (values.IsEmpty) return null;
        long best = values[0];
        foreach (long value in values) best = IsMax ? Math.Max(best, value) : Math.Min(best, value);
        return best;
    }

    internal override void Print(Printer printer) => printer.Call(IsMax ? "Max" : "Min", [.. Arguments]);
}

/// <summary><c>items[index]</c>, counted from 0. The index is the last argument.</summary>
internal sealed class Lookup(IntExpr[] items, IntExpr index) : Function([.. items, index], Largest(items))
{
    public override Int128? Apply(ReadOnlySpan<long> values) =>
        values[^1] >= 0 && values[^1] < values.Length - 1 ? values[(int)values[^1]] : null;

    internal override void Print(Printer printer) => printer.Call("Element", Arguments[..^1], Arguments[^1]);
}

/// <summary>Only the chosen branch has to be defined, as with C#'s <c>?:</c>.</summary>
internal sealed class Conditional(Constraint condition, IntExpr whenTrue, IntExpr whenFalse)
    : IntExpr(Lineage.Of(whenTrue, whenFalse).Above(condition.Lineage, nameof(condition)),
        Math.Max(whenTrue.Magnitude, whenFalse.Magnitude))
{
    public Constraint Condition { get; } = condition;

    public IntExpr WhenTrue { get; } = whenTrue;

    public IntExpr WhenFalse { get; } = whenFalse;

    internal override Int128? Value(Evaluator evaluator) => evaluator.Value(evaluator.Holds(Condition) ? WhenTrue : WhenFalse);

    internal override void Print(Printer printer) => printer.Call("IfThenElse", Condition, WhenTrue, WhenFalse);
}

/// <summary>The operand where it is defined, and 0 elsewhere.</summary>
internal sealed class ZeroIfUndefined(IntExpr operand) : IntExpr(Lineage.Of([operand]), operand.Magnitude)
{
    public IntExpr Operand { get; } = operand;

    internal override Int128? Value(Evaluator evaluator) => evaluator.Value(Operand) ?? 0;

    internal override void Print(Printer printer) => printer.Call("OrZero", Operand);
}
