using Vigil.Tests.Harness;

namespace Vigil.Tests.Solving;

public sealed class SolveTests
{
    public static TheoryData<SearchMode> Modes => [SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free];

    [Theory]
    [MemberData(nameof(Modes))]
    public void ObjectivesAndPreferencesRankInTheOrderOfTheirCalls(SearchMode mode) => Trials.Run(150, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        IntExpr first = draw.Var(-2, 2) + draw.Var(-2, 2), last = draw.Var(-3, 3);
        model.Add(RandomTrees.Tree(draw, 1));
        model.Maximize(first);
        model.Prefer(RandomTrees.Tree(draw, 1), draw.Number(0, 3));
        model.Minimize(last);
        model.Prefer(draw.Atom(), draw.Number(1, 3));
        foreach (IntVar x in model.Variables.Where(_ => draw.OneIn(2))) model.Hint(x, x.Domain.Max);

        long[] best = Enumeration.Solutions(model).Select(values => new Solution(model, values))
            .Select(s => new[] { s[first], model.Preferences.Where(p => !s[p.Constraint]).Sum(p => p.Weight), s[last] })
            .OrderBy(v => (-v[0], v[1], v[2])).FirstOrDefault();
        SolveResult result = model.Solve(new() { Search = mode });
        Assert.Equal(best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, result.Status);
        Assert.Equal(best ?? [], result.Objectives);
        Assert.Equal(best?[0], result.Bound);
    });

    [Theory]
    [MemberData(nameof(Modes))]
    public void AStoppedRunKeepsItsBestSolutionAndBound(SearchMode mode)
    {
        using var stop = new CancellationTokenSource();
        SolveResult reported = null;
        var options =
            new SolveOptions { Search = mode, Progress = new Listener(result => (reported = result, stop).stop.Cancel()) };
        SolveResult result = Colouring().Solve(options, stop.Token);
        Assert.Equal((SolveStatus.Feasible, StopReason.Cancelled), (result.Status, result.StopReason));
        Assert.Equal(reported.Objective, result.Objective);
        Assert.InRange(result.Bound.Value, 0, result.Objective.Value - 1);
    }

    [Fact]
    public async Task ATokenThatIsCancelledAlreadyGivesAnUnknownResult()
    {
        SolveResult result = await Colouring().SolveAsync(cancellationToken: new CancellationToken(canceled: true));
        Assert.Equal((SolveStatus.Unknown, StopReason.Cancelled, null), (result.Status, result.StopReason, result.Solution));
    }

    [Fact]
    public void LimitsStopTheSearch()
    {
        Assert.Equal(StopReason.TimeLimit, Colouring().Solve(new() { TimeLimit = TimeSpan.FromMilliseconds(20) }).StopReason);
        Assert.Equal(StopReason.NodeLimit, Colouring().Solve(new() { NodeLimit = 100 }).StopReason);
        Assert.Equal(SolveStatus.Feasible, new Model().Solve(new() { TimeLimit = Timeout.InfiniteTimeSpan }).Status);
    }

    [Fact]
    public void AHintedSolutionIsFoundFirstInAnExtendedModel()
    {
        var model = new Model();
        IntVar[] x = model.IntVars(8, 0, 20);
        model.Add(AllDifferent(x));
        foreach (IntVar item in x) model.Hint(item, 17 - (2 * item.Index));
        Solution first = model.Solve().Solution;
        Assert.Equal([17, 15, 13, 11, 9, 7, 5, 3], first[x]);

        model.Hint(x[0], 0);
        model.Hint(first);
        IntVar total = model.IntVar(0, 200);
        model.Add(total == Sum(x));
        Assert.Equal(80, model.Solve().Solution[total]);
    }

    [Fact]
    public async Task OneModelIsSolvedOnSeveralThreadsWhileItGrows()
    {
        var model = new Model();
        IntVar[] queens = model.IntVars(8, 0, 7);
        model.Add(
            AllDifferent(queens) & AllDifferent(queens.Select((q, i) => q + i)) & AllDifferent(queens.Select((q, i) => q - i)));
        Assert.All(await Task.WhenAll(Draw.Many(6, () => Task.Run(() => model.CountSolutions()))), count =>
            Assert.Equal(92, count));

        Task<SolveResult>[] runs = [.. Enumerable.Range(0, 6).Select(seed => model.SolveAsync(new() { Seed = seed }))];
        model.Add(false);
        Assert.All(await Task.WhenAll(runs), result => Assert.Equal(SolveStatus.Feasible, result.Status));
        Assert.Equal(SolveStatus.Infeasible, model.Solve().Status);
    }

    [Fact]
    public void AnAssignmentThatBreaksTheModelIsNeverReturned()
    {
        var model = new Model();
        model.Add(model.IntVar(0, 1, "x") != model.IntVar(0, 1, "y"));
        var error = Assert.Throws<InvalidOperationException>(() => model.Solve(new() { SkipUnorderedVariables = true }));
        Assert.Contains("x != y", error.Message, StringComparison.Ordinal);
    }

    /// <summary>Solutions are easy, but the proof of the optimum is the pigeonhole principle, which no mode finishes.</summary>
    internal static Model Colouring()
    {
        var model = new Model();
        IntVar[] colours = model.IntVars(40, 0, 99);
        foreach ((int i, IntVar x) in colours.Index()) model.Add(And(colours.Take(i).Select(y => x < y | y < x)));
        model.Minimize(Max(colours));
        return model;
    }

    private sealed class Listener(Action<SolveResult> report) : IProgress<SolveResult>
    {
        public void Report(SolveResult value) => report(value);
    }
}
