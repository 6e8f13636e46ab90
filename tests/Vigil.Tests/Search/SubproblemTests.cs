using Vigil.Tests.Harness;

namespace Vigil.Tests.Search;

public sealed class SubproblemTests
{
    /// <summary>A caller's steps, unlike those of a search, may be true, false or weaker than earlier ones.</summary>
    [Theory]
    [InlineData(SearchMode.DepthFirst), InlineData(SearchMode.Learning), InlineData(SearchMode.Free)]
    public void AnyStepsMeanWhatTheyAreSaidTo(SearchMode mode) => Trials.Run(400, _ => true, (draw, _) =>
    {
        IntVar[] x = draw.Model.IntVars(2, 0, 5, "x");
        draw.Model.Add(draw.Compare(x[0] + draw.Number(-2, 2), x[1]));
        SearchStep[] steps = Draw.Many(draw.Number(1, 4), () =>
            new SearchStep(draw.OneOf(x), (StepKind)draw.Number(0, 3), draw.Number(-1, 6), IsOpen: draw.OneIn(2)));
        draw.Note = string.Join('\n', steps);

        IEnumerable<(long, long)> expected = Enumeration.Solutions(draw.Model)
            .Where(row => steps.SkipWhile(step => Meets(step, row)).Take(1).All(broken => broken.IsOpen))
            .Select(row => (row[0], row[1]));
        List<(long, long)> found = [];
        using var solver = new Solver(draw.Model, new SolveOptions { Search = mode, Subproblems = [new(steps)] });
        while (solver.Next()) found.Add((solver[x[0]], solver[x[1]]));
        Assert.Equal(expected.Order(), found.Order());
    });

    private static bool Meets(SearchStep step, long[] row) =>
        (step.Kind, row[((IntVar)step.Variable).Index].CompareTo(step.Value)) switch
        {
            (StepKind.Equal, int order) => order == 0,
            (StepKind.NotEqual, int order) => order != 0,
            (StepKind.AtMost, int order) => order <= 0,
            (_, int order) => order >= 0,
        };
}
