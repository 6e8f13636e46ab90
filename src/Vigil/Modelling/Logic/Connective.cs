namespace Vigil.Modelling;

internal sealed class Negation(Constraint operand) : Constraint(Lineage.Of([operand]))
{
    public Constraint Operand { get; } = operand;

    internal override Precedence Precedence => Precedence.Unary;

    internal override bool Holds(Evaluator evaluator) => !evaluator.Holds(Operand);

    internal override void Print(Printer printer) => printer.Text("!").Operand(Operand, Precedence.Unary);
}

internal sealed class Implication(Constraint condition, Constraint consequence)
    : Constraint(Lineage.Of([condition]).Above(consequence.Lineage, nameof(consequence)))
{
    public Constraint Condition { get; } = condition;

    public Constraint Consequence { get; } = consequence;

    internal override bool Holds(Evaluator evaluator) => !evaluator.Holds(Condition) || evaluator.Holds(Consequence);

    internal override void Print(Printer printer) => printer.Operand(Condition, Precedence.Primary).Call(".Implies", Consequence);
}

internal sealed class Equivalence(Constraint left, Constraint other)
    : Constraint(Lineage.Of([left]).Above(other.Lineage, nameof(other)))
{
    public Constraint Left { get; } = left;

    public Constraint Right { get; } = other;

    internal override bool Holds(Evaluator evaluator) => evaluator.Holds(Left) == evaluator.Holds(Right);

    internal override void Print(Printer printer) => printer.Operand(Left, Precedence.Primary).Call(".Iff", Right);
}
