namespace Vigil.Tests.Harness;

/// <summary>Compares what the public solver finds with enumeration.</summary>
internal static class SolutionCheck
{
    /// <summary>Every way of searching and compiling that must give the same answers.</summary>
    public static SolveOptions[] Modes { get; } =
    [
        new() { Search = SearchMode.DepthFirst },
        new() { Search = SearchMode.DepthFirst, Reification = Reification.Watched },
        new() { Search = SearchMode.DepthFirst, Reification = Reification.Static },
        new() { Search = SearchMode.Learning },
        new() { Search = SearchMode.Free },
        new() { Search = SearchMode.Free, Reification = Reification.Watched },
    ];

    public static void AllSolutions(Model model, List<long[]> expected, SolveOptions options)
    {
        List<string> found = [];
        using var solver = new Solver(model, options);
        while (solver.Next()) found.Add(string.Join(' ', model.Variables.Select(x => solver[x])));
        Assert.Equal(
            expected.Select(row => string.Join(' ', row)).Order(StringComparer.Ordinal), found.Order(StringComparer.Ordinal));
    }

    /// <param name="model">A model that minimises the objective.</param>
    /// <param name="objective">The objective.</param>
    /// <param name="expected">Its least value, or null if there is no solution.</param>
    /// <param name="options">How to search.</param>
    public static void Minimum(Model model, IntExpr objective, long? expected, SolveOptions options)
    {
        long? best = null;
        using var solver = new Solver(model, options);
        while (solver.Next())
        {
            Assert.True(solver.CheckSolution());
            Assert.False(solver[objective] >= best, "A solution is no better than the last.");
            best = solver[objective];
        }
        Assert.Equal(expected, best);
        Assert.Equal(expected is null ? SolveStatus.Infeasible : SolveStatus.Optimal, solver.Status);
    }
}
