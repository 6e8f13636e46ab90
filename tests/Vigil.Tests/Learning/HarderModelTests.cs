using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Learning;

/// <summary>Models with enough conflicts for restarts and forgetting, against depth-first search.</summary>
public sealed class HarderModelTests
{
    [Fact]
    public void EachProjectedSolutionComesOnce() => Trials.Run(60, _ => true, (draw, seed) =>
    {
        IntVar[] x = RandomDisjunctions(draw, 9, 60);
        IntVar[] counted = x[..draw.Number(0, 9)];
        if (counted.Length < x.Length) draw.Model.Branch(new SearchPhase(x[counted.Length..]) { IsAuxiliary = true });
        List<string> expected = Solutions(draw.Model, counted, SearchMode.DepthFirst, seed);
        Assert.Equal(expected, Solutions(draw.Model, counted, SearchMode.Learning, seed));
        Assert.Equal(expected.Order(), Solutions(draw.Model, counted, SearchMode.Free, seed).Order());
    });

    [Fact]
    public void EveryModeProvesTheSameOptimum() => Trials.Run(40, _ => true, (draw, _) =>
    {
        IntExpr objective = Sum(draw.Numbers(10, -9, 9), RandomDisjunctions(draw, 10, 55));
        draw.Model.Minimize(objective);
        long? least = null;
        using var solver = new Solver(draw.Model, new SolveOptions { Search = SearchMode.DepthFirst });
        while (solver.Next()) least = solver[objective];
        SolutionCheck.Minimum(draw.Model, objective, least, new SolveOptions { Search = SearchMode.Learning });
        SolutionCheck.Minimum(draw.Model, objective, least, new SolveOptions { Search = SearchMode.Free });
    });

    [Fact]
    public void EachKindOfRunKeepsTheOptimumWithinTheProvenBound() => Trials.Run(90, _ => true, (draw, seed) =>
    {
        IntVar[] x = RandomDisjunctions(draw, 9, 50);
        IntVar part = draw.Model.IntVar(-300, 300);
        draw.Model.Add(part == Sum(draw.Numbers(4, -9, 9), x[..4]) + 5);
        IntExpr objective = (3 * part) + Sum(draw.Numbers(7, -4, 4), x[2..]);
        draw.Model.Maximize(objective);
        long? greatest = null;
        using var solver = new Solver(draw.Model, new SolveOptions { Search = SearchMode.DepthFirst });
        while (solver.Next()) greatest = solver[objective];

        Strategy eager =
            Strategy.Free with { RestartUnit = 2, NeighbourhoodConflicts = 3, Seed = seed, SmallStepsBeforeProbing = seed % 4 };
        eager = seed % 3 == 0 ? eager with { NeighbourhoodWeight = 1000 } : eager with { CoreWeight = 1000 };
        var extras = new SearchExtras { Strategy = eager };
        var setup = new SearchSetup(draw.Model, new SolveOptions { Search = SearchMode.Free }, extras, CancellationToken.None);
        long? best = null;
        for (bool isOpen = setup.Preprocess(); isOpen && setup.Search.Next() == Outcome.Solution;)
        {
            long[] values = [.. draw.Model.Variables.Select(variable => setup.Store.Min(Compiler.VariableOf(variable)))];
            Assert.True(Enumeration.Satisfies(values, draw.Model.Constraints));
            best = (long)new Evaluator(values).Value(objective);
            Assert.True(setup.ProvenBound >= greatest);
        }
        Assert.Equal(greatest, best);
    });

    [Fact]
    public void AnOptimumUnderAssumptionsIsThatOfTheModelWithThem() => Trials.Run(40, _ => true, (draw, _) =>
    {
        IntVar[] x = RandomDisjunctions(draw, 8, 40);
        IntExpr objective = Sum(draw.Numbers(8, -9, 9), x);
        draw.Model.Minimize(objective);
        Constraint[] assumed = [x[0] != x[1], x[2] <= 1 | x[3] > x[4]];
        var setup =
            new SearchSetup(draw.Model, new SolveOptions(), new SearchExtras { Assumptions = assumed }, CancellationToken.None);
        long? best = null;
        for (bool isOpen = setup.Preprocess(); isOpen && setup.Search.Next() == Outcome.Solution;)
        {
            best =
                (long)new Evaluator([.. x.Select(variable => setup.Store.Min(Compiler.VariableOf(variable)))]).Value(objective);
        }

        draw.Model.Add(And(assumed));
        SolutionCheck.Minimum(draw.Model, objective, best, new SolveOptions { Search = SearchMode.DepthFirst });
    });

    [Fact]
    public void ClausesAndLiteralsAreForgotten()
    {
        // Twelve tasks do not fit, and resolution cannot show it quickly. The wide domains give ever new literals.
        var model = new Model();
        IntVar[] x = model.IntVars(12, 0, 10_500_000);
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < i; j++)
                model.Add(x[i] + (1_000_000 + (i * i * i)) <= x[j] | x[j] + (1_000_000 + (j * j * j)) <= x[i]);
        }
        var setup = new SearchSetup(model, new SolveOptions { NodeLimit = 15_000 }, CancellationToken.None);
        var search = (LearningSearch)setup.Search;
        List<int> sizes = [];
        search.OnLearned = _ => sizes.Add(search.Clauses.Words);
        Assert.True(setup.Preprocess());
        Assert.Equal(Outcome.NodeLimit, search.Next());
        Assert.InRange(sizes.Zip(sizes.Skip(1)).Count(pair => pair.Second < 0.9 * pair.First), 2, 7);

        int limit = search.Clauses.Literals.Limit;
        search.Clauses.Forget(setup.Store.Log);
        search.Clauses.Literals.Of(Atom.AtMost(Compiler.VariableOf(x[0]), 7));
        Assert.Equal(limit, search.Clauses.Literals.Limit);
    }

    [Theory]
    [InlineData(SearchMode.Learning)]
    [InlineData(SearchMode.Free)]
    public void TenQueensHave724SolutionsThoughClausesAreForgotten(SearchMode mode)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(10, 0, 9);
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < i; j++) model.Add(x[i] != x[j] & x[i] + i != x[j] + j & x[i] - i != x[j] - j);
        }
        List<string> solutions = Solutions(model, x, mode, seed: 7);
        Assert.Equal((724, 724), (solutions.Count, solutions.Distinct().Count()));
        Assert.Equal(solutions, Solutions(model, x, mode, seed: 7));
    }

    private static IntVar[] RandomDisjunctions(Draw draw, int variables, int constraints)
    {
        IntVar[] x = Draw.Many(variables, () => draw.Model.IntVar(ValueSet.Of([0, 1, .. draw.Numbers(draw.Number(0, 9), 0, 6)])));
        for (int i = 0; i < constraints; i++) draw.Model.Add(Or(Draw.Many(draw.Number(3, 4), Comparison)));
        return x;

        Constraint Comparison() => draw.Compare(draw.OneOf(x) + draw.Number(-1, 1), draw.Number(0, 5) switch
        {
            0 => draw.Number(0, 4),
            1 => draw.OneOf(x) + draw.OneOf(x),
            _ => draw.OneOf(x),
        });
    }

    private static List<string> Solutions(Model model, IntVar[] shown, SearchMode mode, int seed)
    {
        List<string> found = [];
        using var solver = new Solver(model, new SolveOptions { Search = mode, Seed = seed });
        while (solver.Next()) found.Add(string.Join(' ', shown.Select(x => solver[x])));
        return found;
    }
}
