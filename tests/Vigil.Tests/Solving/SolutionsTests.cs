using Vigil.Solving;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Solving;

public sealed class SolutionsTests
{
    [Theory]
    [MemberData(nameof(SolveTests.Modes), MemberType = typeof(SolveTests))]
    public void AProjectionHasEachCombinationOnce(SearchMode mode) => Trials.Run(120, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        model.Add(RandomTrees.Tree(draw, 2));
        IntVar[] Some() => [.. model.Variables.Where(_ => draw.OneIn(2)).Reverse()];
        if (draw.OneIn(2)) model.Branch(new SearchPhase(Some(), valueOrder: ValueOrder.Max) { IsAuxiliary = draw.OneIn(3) });
        foreach (IntVar x in Some()) model.Hint(x, x.Domain.Max);
        model.Minimize(Count(Some().Select(x => x > 0)));

        IntVar[] shown = Some();
        string Text(Solution solution) => string.Join(' ', solution[shown]);
        string[] expected =
            [.. Enumeration.Solutions(model).Select(values => Text(new Solution(model, values))).Distinct().Order()];
        List<Solution> found = [.. model.Solutions(shown, new() { Search = mode })];
        Assert.Equal(expected, found.Select(Text).Order());
        Assert.All(found, solution => Assert.True(solution[model.Constraints[0]]));
        Assert.Equal(expected.Length, model.CountSolutions(shown, new() { Search = mode }));
    });

    [Fact]
    public void FreeSearchTakesOverExactlyWhereDepthFirstSearchGaveUp() => Trials.Run(300, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        IntVar[] x = model.IntVars(5, ValueSet.Of(-1, 0, 2));
        for (int rules = draw.Number(1, 6); rules > 0; rules--)
            model.Add(draw.Compare(draw.OneOf(x) + draw.OneOf(x), draw.OneOf(x)) ^ draw.Compare(draw.OneOf(x), draw.OneOf(x)));
        IntVar[] shown = [.. x.Where(_ => !draw.OneIn(4))];
        string Text(Solution solution) => string.Join(' ', solution[shown]);

        List<string> found = [];
        using var walk = new SolutionWalk(model.ProjectedOn(shown), null, default) { Patience = draw.Number(1, 8) };
        while (walk.Next()) found.Add(Text(walk.Solver.Solution));
        Assert.Equal(
            Enumeration.Solutions(model).Select(values => Text(new Solution(model, values))).Distinct().Order(), found.Order());
    });

    [Fact]
    public void AContradictionThatDepthFirstSearchMeetsLateIsStillFound()
    {
        var model = new Model();
        BoolVar[] b = model.BoolVars(100);
        model.Add((b[98] ^ b[99]) & b[98].Iff(b[99]));
        Assert.Equal(0, model.CountSolutions());
    }

    [Fact]
    public void SolutionsAreLazyAndCanBeWalkedAgain()
    {
        var model = new Model();
        BoolVar[] bits = model.BoolVars(100);
        IEnumerable<Solution> solutions = model.Solutions();
        model.Add(false);
        Assert.Equal(5, solutions.Take(5).Select(solution => string.Concat(solution[bits])).Distinct().Count());
        Assert.Equal(solutions.First()[bits], solutions.First()[bits]);
    }

    [Fact]
    public void AListThatIsCutShortThrows()
    {
        var model = new Model();
        model.BoolVars(100);
        var stopped = Assert.Throws<SearchStoppedException>(() => model.CountSolutions(new SolveOptions { NodeLimit = 1000 }));
        Assert.Equal(StopReason.NodeLimit, stopped.Reason);
        Assert.InRange(stopped.Solutions, 1, 1000);

        var token = new CancellationToken(canceled: true);
        Assert.Equal(token, Assert.ThrowsAny<OperationCanceledException>(() => model.Solutions(cancellationToken: token).ToList())
            .CancellationToken);
    }
}
