namespace Vigil.Modelling;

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
