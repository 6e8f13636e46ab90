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
