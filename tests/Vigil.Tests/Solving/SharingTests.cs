using Vigil.Tests.Harness;

namespace Vigil.Tests.Solving;

/// <summary>However a search is divided among threads, runs and parts, it finds each solution once.</summary>
public class SharingTests
{
    public static TheoryData<SearchMode> Modes => [SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free];

    [Theory, MemberData(nameof(Modes))]
    public void NestedModelsKeepTheirSolutions(SearchMode mode) => Trials.Run(60, seed => seed % 2 == 0, (draw, seed) =>
    {
        Model model = draw.Model;
        model.Add(RandomTrees.Tree(draw, depth: 2));
        if (model.Variables.Aggregate(1.0, (size, x) => size * x.Domain.Count) > 1500) return;
        IntExpr[] counted = [.. model.Variables.Where((_, i) => seed % 3 != 0 || i % 2 == 0)];
        if (seed % 3 == 0) model.Branch(new SearchPhase(model.Variables.Except(counted)) { IsAuxiliary = true });
        IntExpr[] negated = [.. counted.Intersect(draw.Modest).Select(x => -x)];
        if (seed % 4 == 0) model.Branch(new SearchPhase(negated, VariableOrder.SmallestDomain, ValueOrder.UpperHalf));
        string[] expected = [.. Enumeration.Solutions(model)
            .Select(row => string.Join(' ', counted.Select(x => row[((IntVar)x).Index]))).Distinct().Order()];

        var options = new SolveOptions { Search = mode, Workers = 1 + (seed % 3) };
        Assert.Equal(expected, InRuns(model, counted, options with { Workers = 3 }, new Random(seed), nodes: null).Order());
        Assert.Equal(expected, InRuns(model, counted, options, new Random(seed), nodes: 10 + (expected.Length / 2)).Order());
        Assert.Equal(expected, Subproblem.Split(model, 3, options)
            .SelectMany(part => InRuns(model, counted, options with { Subproblems = part }, new Random(seed), nodes: null))
                .Order());
    });

    [Theory, MemberData(nameof(Modes))]
    public void WorkersCountEachSolutionOnce(SearchMode mode) =>
        Assert.Equal(352, Queens(9).CountSolutions(new SolveOptions { Search = mode, Workers = 4 }));

    [Fact]
    public void WorkersWalkTheTreeOfOne()
    {
        Assert.Equal(Nodes(workers: 1), Nodes(workers: 4));

        static long Nodes(int workers)
        {
            using var solver = new Solver(Queens(10), new SolveOptions { Search = SearchMode.DepthFirst, Workers = workers });
            Assert.Equal(724, solver.SkipAll());
            return solver.Statistics.Nodes;
        }
    }

    [Theory, MemberData(nameof(Modes))]
    public void CancellationAtAnyMomentLosesNothing(SearchMode mode)
    {
        Model model = Queens(9);
        IReadOnlyList<Subproblem>? open = null;
        List<string> found = [];
        for (var random = new Random(1); open is not [];)
        {
            using var stop = new CancellationTokenSource();
            var options = new SolveOptions { Search = mode, Workers = random.Next(1, 4), Subproblems = open };
            using var solver = new Solver(model, options, stop.Token);
            for (int left = random.Next(1, 20); solver.Next(); left--)
            {
                found.Add($"{solver.Solution}");
                if (left == 1) stop.CancelAfter(0);
                if (left == 0) stop.Cancel();
            }
            open = solver.OpenSubproblems();
        }
        Assert.Equal((352, 352), (found.Count, found.Distinct().Count()));
    }

    [Theory, MemberData(nameof(Modes))]
    public void TheOptimumSurvivesWorkersAndRuns(SearchMode mode)
    {
        Model model = Queens(8);
        IntExpr cost = Sum(model.Variables.Select((x, i) => ((i * i % 7) + 1) * x));
        model.Minimize(cost);
        model.Maximize(model.Variables[0]);
        long[] expected = [.. model.Solve(new SolveOptions { Search = SearchMode.DepthFirst }).Objectives];
        Assert.Equal(expected, model.Solve(new SolveOptions { Search = mode, Workers = 5 }).Objectives);

        long[]? best = null;
        IReadOnlyList<Subproblem>? open = null;
        for (long nodes = 50; open is not []; nodes *= 2)
        {
            using var solver =
                new Solver(model, new SolveOptions { Search = mode, Workers = 2, Subproblems = open, NodeLimit = nodes });
            if (best is not null) solver.RequireBetterThan(best);
            while (solver.Next())
            {
                long[] next = [solver[cost], solver[model.Variables[0]]];
                Assert.True(best is null || (next[0], -next[1]).CompareTo((best[0], -best[1])) < 0);
                best = next;
            }
            open = solver.OpenSubproblems();
        }
        Assert.Equal(expected, best);
    }

    [Theory, MemberData(nameof(Modes))]
    public void WorkersShareTheNodeLimit(SearchMode mode)
    {
        using var solver = new Solver(Queens(20), new SolveOptions { Search = mode, Workers = 3, NodeLimit = 5000 });
        solver.SkipAll();
        Assert.Equal((StopReason.NodeLimit, 5000), (solver.StopReason, solver.Statistics.Nodes));
    }

    [Fact]
    public void APauseReturnsAndTheSearchGoesOn()
    {
        using var solver = new Solver(Queens(8), new SolveOptions { Search = SearchMode.DepthFirst });
        Assert.True(solver.Next());
        solver.Pause();
        Assert.False(solver.Next());
        Assert.Equal((StopReason.None, 91), (solver.StopReason, solver.SkipAll()));
    }

    [Fact]
    public void AWalkThroughAWideDomainKeepsItsPathShort()
    {
        var model = new Model();
        model.IntVar(1, 100_000);
        var options = new SolveOptions { Search = SearchMode.DepthFirst };
        using var solver = new Solver(model, options with { NodeLimit = 150_000 });
        long first = solver.SkipAll();
        Subproblem rest = Assert.Single(solver.OpenSubproblems());
        Assert.InRange(rest.Steps.Count, 1, 70);
        Assert.Equal(100_000 - first, model.CountSolutions(options with { Subproblems = [rest] }));
    }

    [Fact]
    public void AStepOfAnotherModelIsRefused() => Assert.Throws<ArgumentException>(() =>
        Queens(4).Solve(new SolveOptions { Subproblems = [new([new(Queens(4).Variables[0], StepKind.Equal, 1)])] }));

    [Theory]
    [InlineData(SearchMode.DepthFirst, 9, SolveStatus.Infeasible, null)]
    [InlineData(SearchMode.Learning, 9, SolveStatus.Infeasible, null)]
    [InlineData(SearchMode.DepthFirst, 5, SolveStatus.Optimal, 9L)]
    public void ASolutionThatIsOutdoneFromElsewhereIsNotOptimal(SearchMode mode, long elsewhere, SolveStatus status, long? bound)
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 9);
        model.Maximize(x);
        model.Branch(new SearchPhase([x]));
        using var solver = new Solver(model, new SolveOptions { Search = mode });
        Assert.True(solver.Next());
        Assert.Equal(0, solver[x]);

        solver.RequireBetterThan([elsewhere]);
        solver.SkipAll();

        Assert.Equal((status, bound), (solver.Status, solver.Bound));
    }

    /// <summary>Lists the solutions in runs that stop at a random node or solution, each going on from the last.</summary>
    private static List<string> InRuns(Model model, IntExpr[] counted, SolveOptions options, Random random, int? nodes)
    {
        List<string> found = [];

        // The limit grows, because a run keeps neither its clauses nor its search of auxiliary variables.
        int slack = 20;
        do
        {
            slack += slack / 4;
            using var solver =
                new Solver(model, options with { NodeLimit = nodes is int most ? random.Next(2, most + slack) : null });
            for (int left = nodes is int some ? random.Next(1, some) : int.MaxValue; left > 0 && solver.Next(); left--)
                found.Add(string.Join(' ', counted.Select(x => solver[x])));
            options = options with { Subproblems = solver.OpenSubproblems() };
        }
        while (options.Subproblems.Count > 0);
        return found;
    }

    private static Model Queens(int size)
    {
        var model = new Model();
        IntVar[] rows = model.IntVars(size, 0, size - 1, "row");
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < i; j++) model.Add(rows[i] != rows[j] & rows[i] + i != rows[j] + j & rows[i] - i != rows[j] - j);
        }
        return model;
    }
}
