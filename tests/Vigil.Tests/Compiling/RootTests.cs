namespace Vigil.Tests.Compiling;

public sealed class RootTests
{
    /// <summary>The sum is held back until the next one, which is posted while a negation is being built.</summary>
    [Fact]
    public void AFailureWithinAnotherPostingIsKept()
    {
        var model = new Model();
        IntVar[] x = model.IntVars(3, 0, 9, "x"), y = model.IntVars(2, 0, 3, "y");
        model.Add(Sum(x) <= 20);
        foreach (IntVar item in x) model.Add(item == 9);
        model.Add((model.IntVar(0, 1) == 1) ^ new EvenSum(y[0], y[1]));
        Assert.Equal(0, model.CountSolutions(new SolveOptions { Search = SearchMode.DepthFirst }));
    }

    private sealed class EvenSum(IntExpr x, IntExpr y) : CustomConstraint(x, y)
    {
        protected internal override bool IsSatisfiedBy(ReadOnlySpan<long> values) => (values[0] + values[1]) % 2 == 0;

        protected internal override void Propagate(PropagationContext context)
        {
        }

        protected internal override Constraint Negate() => (Arguments[0] + Arguments[1]).In(ValueSet.Of(1, 3, 5));
    }
}
