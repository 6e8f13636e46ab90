namespace Vigil.Tests.Solving;

public sealed class InterruptedCompilationTests
{
    [Theory]
    [InlineData(SearchMode.DepthFirst)]
    [InlineData(SearchMode.Free)]
    public void TheRestOfAConstraintIsLeftOutAndNothingIsClaimed(SearchMode mode)
    {
        using var source = new CancellationTokenSource();
        var model = new Model();
        IntVar x = model.IntVar(0, 9), y = model.IntVar(1, 9);
        Canceller first = new(x, source), second = new(y, source);
        model.Add(Or(x / y == 3, !first, !second));
        model.Minimize(x / y);

        using var solver = new Solver(model, new SolveOptions { Search = mode }, source.Token);
        Assert.False(solver.Next());
        Assert.Equal((SolveStatus.Unknown, StopReason.Cancelled), (solver.Status, solver.StopReason));
        Assert.Equal((true, false), (first.WasNegated, second.WasNegated));
        Assert.Equal(10, solver.Domain(x).Count);
    }

    private sealed class Canceller(IntVar x, CancellationTokenSource source) : CustomConstraint(x)
    {
        public bool WasNegated { get; private set; }

        protected internal override bool IsSatisfiedBy(ReadOnlySpan<long> values) => values[0] == 5;

        protected internal override void Propagate(PropagationContext context)
        {
        }

        protected internal override Constraint Negate()
        {
            WasNegated = true;
            source.Cancel();
            return x != 5;
        }
    }
}
