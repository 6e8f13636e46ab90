using System.Diagnostics.CodeAnalysis;
using Vigil.Modelling;

namespace Vigil;

/// <summary>
/// A constraint with a propagator of your own. Like any other, it can be negated, nested and used with learning.
/// </summary>
/// <remarks>Its methods know the arguments by position. They must keep no state: several searches may share the object.</remarks>
public abstract class CustomConstraint : Constraint
{
    /// <summary>A constraint on the given expressions. It is false where one of them is undefined.</summary>
    [SuppressMessage("ApiDesign", "RS0022", Justification = "The base class has no protected member to expose.")]
    protected CustomConstraint(params IEnumerable<IntExpr> arguments) : this(Require.Expressions(arguments))
    {
    }

    private CustomConstraint(IntExpr[] arguments) : base(Lineage.Of(arguments)) =>
        Relation = new UserRelation(GetType().Name, arguments, IsSatisfiedBy) { Algorithms = this };

    /// <summary>What it constrains.</summary>
    public IReadOnlyList<IntExpr> Arguments => Relation.Arguments;

    internal UserRelation Relation { get; }

    /// <summary>The meaning: whether these values of the arguments satisfy it. It alone judges a full assignment.</summary>
    protected internal abstract bool IsSatisfiedBy(ReadOnlySpan<long> values);

    /// <summary>Removes values that are in no solution of this constraint. It runs again after any change, its own too.</summary>
    protected internal abstract void Propagate(PropagationContext context);

    /// <summary>
    /// Adds facts, none false now, that together imply this constraint. As a child of a connective, it then costs nothing until
    /// one of them becomes false. By default it gives up, and is asked again when a bound moves.
    /// </summary>
    /// <returns>False only if the constraint cannot hold.</returns>
    protected internal virtual bool FindSatisfyingSet(SatisfyingSetContext context) => Require.NotNull(context).GiveUp();

    /// <summary>
    /// Another constraint that holds exactly when this one does not. With null, the negation is checked by the meaning.
    /// </summary>
    protected internal virtual Constraint? Negate() => null;

    internal sealed override bool Holds(Evaluator evaluator) => Relation.Holds(evaluator);

    internal sealed override void Print(Printer printer) => Relation.Print(printer);
}
