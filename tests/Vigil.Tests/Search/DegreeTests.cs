namespace Vigil.Tests.Search;

public sealed class DegreeTests
{
    /// <summary>The root's clauses and precedences are built last, and count like any other constraint.</summary>
    [Theory]
    [InlineData(1), InlineData(9)]
    public void TheVariableInMostConstraintsGoesFirst(int max)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(4, 0, max, "x");
        foreach (IntVar other in x[..^1]) model.Add(other <= x[^1]);
        model.Branch(new SearchPhase([x[0], x[^1]], VariableOrder.LargestDegree, ValueOrder.Max));

        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst });
        Assert.True(solver.Next());
        Assert.Same(x[^1], solver.OpenSubproblems()[0].Steps[0].Variable);
    }
}
