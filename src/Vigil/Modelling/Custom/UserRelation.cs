namespace Vigil.Modelling;

/// <summary>A relation that a user's code decides.</summary>
internal sealed class UserRelation(string name, IntExpr[] arguments, Func<ReadOnlySpan<long>, bool> holds)
    : GlobalConstraint(arguments)
{
    /// <summary>The user's propagator and generator, if there are any.</summary>
    public CustomConstraint? Algorithms { get; init; }

    public override bool Accepts(ReadOnlySpan<long> values) => holds(values);

    internal override void Print(Printer printer) => printer.Call(name, [.. Arguments]);
}
