namespace Vigil.Modelling;

/// <summary>A relation over storable arguments. It is false where any of them is undefined.</summary>
internal abstract class GlobalConstraint(IntExpr[] arguments) : Constraint(Lineage.Of(arguments))
{
    public IntExpr[] Arguments { get; } = arguments;

    /// <summary>Whether the relation has these values of the arguments. Search may call it, so it should not allocate.</summary>
    public abstract bool Accepts(ReadOnlySpan<long> values);

    internal sealed override bool Holds(Evaluator evaluator) => evaluator.Values(Arguments) is long[] values && Accepts(values);
}
