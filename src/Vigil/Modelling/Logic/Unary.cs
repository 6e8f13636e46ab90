namespace Vigil.Modelling;

internal sealed class Truth : Constraint
{
    public static readonly Truth True = new(true), False = new(false);

    private Truth(bool value) : base(default) => Value = value;

    public bool Value { get; }

    internal override bool Holds(Evaluator evaluator) => Value;

    internal override void Print(Printer printer) => printer.Text(Value ? "true" : "false");
}

/// <summary>A Boolean variable used as a constraint.</summary>
internal sealed class BoolLiteral(BoolVar variable) : Constraint(variable.Lineage)
{
    public BoolVar Variable { get; } = variable;

    internal override bool Holds(Evaluator evaluator) => evaluator[Variable] == 1;

    internal override void Print(Printer printer) => printer.Text(Variable.Name);
}

internal sealed class Membership(IntExpr operand, ValueSet values) : Constraint(Lineage.Of([operand]))
{
    public IntExpr Operand { get; } = operand;

    public ValueSet Values { get; } = values;

    internal override bool Holds(Evaluator evaluator) => evaluator.Value(Operand) is Int128 value && Values.Contains((long)value);

    internal override void Print(Printer printer) => printer.Operand(Operand, Precedence.Primary).Call(".In", Values);
}
