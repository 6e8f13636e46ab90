namespace Vigil.Modelling;

/// <summary>A function of storable arguments. It is undefined where any of them is.</summary>
internal abstract class Function(IntExpr[] arguments, double magnitude) : IntExpr(Lineage.Of(arguments), magnitude)
{
    public IntExpr[] Arguments { get; } = arguments;

    /// <summary>The result for these values of the arguments, or null where there is none.</summary>
    public abstract Int128? Apply(ReadOnlySpan<long> values);

    internal sealed override Int128? Value(Evaluator evaluator) =>
        evaluator.Values(Arguments) is long[] values ? Apply(values) : null;

    protected static double Largest(IntExpr[] arguments) =>
        arguments.Length == 0 ? 1 : arguments.Max(argument => argument.Magnitude);
}
