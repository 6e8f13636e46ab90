using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Learning;

/// <summary>Learning on small random models, against enumeration.</summary>
public sealed class LearningTests
{
    public static TheoryData<SearchMode> Modes => [SearchMode.Learning, SearchMode.Free];

    [Theory]
    [MemberData(nameof(Modes))]
    public void NoSolutionBreaksALearnedClause(SearchMode mode)
    {
        int learned = 0;
        Trials.Run(120, _ => true, (draw, _) =>
        {
            Model model = RandomModel(draw);
            var setup = new SearchSetup(model, new SolveOptions { Search = mode }, CancellationToken.None);
            if (!setup.Preprocess()) return;
            List<Atom[]> nogoods = [];
            List<long?[]> rows = [];
            ((LearningSearch)setup.Search).OnLearned = nogood =>
                nogoods.Add([.. nogood.ToArray().Select(premise => premise.Atom)]);
            while (setup.Search.Next() == Outcome.Solution) rows.Add(FixedValues(setup.Store));

            Assert.Equal(Enumeration.Solutions(model).Count, rows.Count);
            Assert.DoesNotContain(
                nogoods, nogood => rows.Exists(row => nogood.All(atom => row[atom.Variable] is long v && atom.HoldsFor(v))));
            learned += nogoods.Count;
        });
        Assert.True(learned > 30);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void ObjectivesAreOptimisedInTheirOrder(SearchMode mode) => Trials.Run(100, _ => true, (draw, _) =>
    {
        Model model = RandomModel(draw);
        IntExpr first = draw.OneOf(model.Variables), second = draw.Objective();
        (long, long)? expected = Enumeration.Solutions(model)
            .Select(row => new Evaluator(row)).Min(row => ((long, long)?)(-(long)row.Value(first), (long)row.Value(second)));
        model.Maximize(first);
        model.Minimize(second);

        (long, long)? best = null;
        using var solver = new Solver(model, new SolveOptions { Search = mode });
        while (solver.Next()) best = (-solver[first], solver[second]);
        Assert.Equal(expected, best);
    });

    [Fact]
    public void AssumptionsGiveASolutionOrASubsetThatHasNone() => Trials.Run(100, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        model.Add(RandomTrees.Tree(draw, 1));
        Constraint[] candidates = Draw.Many(6, () => draw.OneIn(2) ? draw.Atom() : RandomTrees.Tree(draw, 1));
        List<long[]> solutions = Enumeration.Solutions(model);
        bool CanHold(int[] chosen) => solutions.Exists(row => Enumeration.Satisfies(row, chosen.Select(i => candidates[i])));

        var search = new AssumptionSearch(model, model.Constraints, candidates, new SolveOptions(), CancellationToken.None);
        for (int question = 0; question < 6; question++)
        {
            int[] assumed = Draw.Many(draw.Number(0, 5), () => draw.Number(0, 5));
            Assert.Equal(CanHold(assumed) ? Outcome.Solution : Outcome.Exhausted, search.Solve(assumed, out int[] core));
            Assert.Subset(assumed.ToHashSet(), core.ToHashSet());
            Assert.Equal(CanHold(assumed), CanHold(core));
        }
    });

    [Fact]
    public void ACoreLeavesOutWhatTheConflictDoesNotNeed()
    {
        var model = new Model();
        IntVar[] x = model.IntVars(4, 0, 9);
        var search =
            new AssumptionSearch(model, [], [x[0] < x[1], x[2] < x[3], x[1] < x[0]], new SolveOptions(), CancellationToken.None);
        Assert.Equal(Outcome.Exhausted, search.Solve([0, 1, 2], out int[] core));
        Assert.Equal([0, 2], core);
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void AFeasibleHintIsTheFirstSolution(SearchMode mode)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(3, 0, 1_000_000);
        model.Add(x[0] + x[1] == x[2]);
        var extras = new SearchExtras { Hints = [(x[0], 700), (x[1], 42)] };
        var setup = new SearchSetup(model, new SolveOptions { Search = mode }, extras, CancellationToken.None);
        Assert.True(setup.Preprocess());
        Assert.Equal(Outcome.Solution, setup.Search.Next());
        Assert.Equal([700, 42, 742], x.Select(variable => setup.Store.Min(Compiler.VariableOf(variable))));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void OptimisationDoesNotCreepThroughAWideDomain(SearchMode mode)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(2, 0, 1_000_000_000);
        model.Add(x[0] + (3 * x[1]) <= 987_654_321);
        model.Maximize(x[1]);
        model.Maximize(x[0]);
        using var solver = new Solver(model, new SolveOptions { Search = mode, NodeLimit = 5000 });
        long best = 0;
        while (solver.Next()) best = solver[x[1]];
        Assert.Equal((SolveStatus.Optimal, 329_218_107), (solver.Status, best));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public void ACycleOfPrecedencesFailsWithoutCreeping(SearchMode mode)
    {
        var model = new Model();
        BoolVar choice = model.BoolVar();
        IntVar[] x = model.IntVars(3, 0, 1_000_000_000_000);
        model.Add(x[0] < x[1] & x[1] < x[2]);
        model.Add(choice == 1 | x[2] <= x[0]);
        using var solver = new Solver(model, new SolveOptions { Search = mode, TimeLimit = TimeSpan.FromMinutes(1) });
        Assert.True(solver.Next());
        Assert.Equal((true, 1), (solver[choice], solver.Statistics.Failures));
    }

    [Fact]
    public void SlowConvergenceDoesNotFillTheLog()
    {
        var model = new Model();
        IntVar choice = model.IntVar(0, 2), floor = model.IntVar(0, 1);
        IntVar[] x = model.IntVars(2, 0, 1_000_000);
        model.Add(choice == 2 | (x[0] + choice < x[1] & x[1] + floor <= x[0]));
        var setup = new SearchSetup(model, new SolveOptions { Search = SearchMode.Learning }, CancellationToken.None);
        int longest = 0;
        ((LearningSearch)setup.Search).OnLearned = _ => longest = Math.Max(longest, setup.Store.Log.Count);
        Assert.True(setup.Preprocess());
        Assert.Equal(Outcome.Solution, setup.Search.Next());
        Assert.Equal(2, setup.Store.Min(Compiler.VariableOf(choice)));
        Assert.InRange(longest, 200_000, 300_000);
    }

    /// <summary>Each conflict is analysed through chains of 50,000 bounds, and the next reuses their places in the log.</summary>
    [Fact]
    public void LongChainsOfBoundsAreAnalysed()
    {
        var model = new Model();
        IntVar gap = model.IntVar(-3, 0), idle = model.IntVar(0, 1);
        IntVar[] x = model.IntVars(2, 0, 100_000);
        model.Add(x[0] - gap <= x[1] & x[1] + idle <= x[0]);
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.Learning });
        Assert.True(solver.Next());
        Assert.Equal((0, 0), (solver[gap], solver[idle]));
    }

    private static long?[] FixedValues(Store store) =>
        [.. Enumerable.Range(0, store.VariableCount).Select(x => store.IsFixed(x) ? store.Min(x) : (long?)null)];

    private static Model RandomModel(Draw draw)
    {
        draw.Model.IntVar(0, 1);
        for (int count = draw.Number(2, 5); count > 0; count--)
            draw.Model.Add(RandomTrees.Tree(draw, 2) | RandomTrees.Tree(draw, 1));
        return draw.Model;
    }
}
