namespace Vigil.Tests.Search;

/// <summary>Without learning, a restart must not come back to a solution or to a branch that another search has.</summary>
public sealed class DepthFirstRestartTests
{
    private const int Size = 8, Placements = 92;

    private static readonly SolveOptions Restarting =
        new() { Search = SearchMode.DepthFirst, RestartSchedule = RestartSchedule.Constant(1) };

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void EachSolutionIsCountedOnce(int workers)
    {
        for (int seed = 0; seed < 5; seed++)
            Assert.Equal(Placements, Queens().CountSolutions(Restarting with { Workers = workers, Seed = seed }));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(12)]
    [InlineData(200)]
    public void AStoppedSearchLeavesExactlyTheRest(int nodes)
    {
        Model model = Queens();
        using var first = new Solver(model, Restarting with { NodeLimit = nodes });
        long count = 0;
        while (first.Next()) count++;
        Assert.Equal(Placements, count + model.CountSolutions(Restarting with { Subproblems = first.OpenSubproblems() }));
    }

    private static Model Queens()
    {
        var model = new Model();
        IntVar[] row = model.IntVars(Size, 1, Size);
        for (int i = 0; i < Size; i++)
        {
            for (int j = 0; j < i; j++) model.Add(row[i] != row[j] & row[i] - row[j] != i - j & row[j] - row[i] != i - j);
        }
        model.Branch(new SearchPhase(row, VariableOrder.WidthOverWeightedDegree, ValueOrder.Random));
        return model;
    }
}
