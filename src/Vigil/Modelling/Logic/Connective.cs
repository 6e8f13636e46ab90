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

internal enum CardinalityKind { AtLeast, AtMost, Exactly }

/// <summary>A bound on how many of the children hold.</summary>
internal sealed class Cardinality(CardinalityKind kind, long count, Constraint[] children) : Constraint(Lineage.Of(children))
{
    public CardinalityKind Kind { get; } = kind;

    public long Count { get; } = count;

    public Constraint[] Children { get; } = children;

    internal override bool Holds(Evaluator evaluator)
    {
        int holding = Children.Count(evaluator.Holds);
        return Kind switch
        {
            CardinalityKind.AtLeast => holding >= Count,
            CardinalityKind.AtMost => holding <= Count,
            _ => holding == Count,
        };
    }

    internal override void Print(Printer printer) => printer.Call(Kind.ToString(), [Count, .. Children]);
}
