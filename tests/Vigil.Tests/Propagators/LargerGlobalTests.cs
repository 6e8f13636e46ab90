using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

/// <summary>
/// Rules about sets of tasks or nodes seldom fire on the harness's tiny models, so they are tried here on larger ones.
/// </summary>
public sealed class LargerGlobalTests
{
    [Fact]
    public void EdgeFindingIsSoundAndExplained() => Check(20, draw => NoOverlap(Tasks(draw)));

    [Fact]
    public void TimeTablingIsSoundAndExplained() =>
        Check(10, draw => Cumulative(Tasks(draw), Draw.Many<IntExpr>(5, () => draw.Number(1, 2)), draw.Model.IntVar(2, 3)));

    [Fact]
    public void ReachabilityIsSoundAndExplained() => Check(20, draw =>
    {
        IntVar[] next = [.. Enumerable.Range(0, 7).Select(node =>
            draw.Model.IntVar(ValueSet.Of([(node + 1) % 7, .. draw.Numbers(3, 0, 6)])))];
        return draw.OneIn(2) ? Circuit(next) : Subcircuit(next);
    });

    [Fact]
    public void EdgeFindingPutsATaskAfterASet()
    {
        var model = new Model();
        IntVar last = model.IntVar(0, 30);
        model.Add(NoOverlap([new(last, 4), new(model.IntVar(1, 8), 3), new(model.IntVar(1, 8), 3), new(model.IntVar(1, 9), 2)]));
        Assert.Equal(9, AtRoot(model, last).Min);
    }

    [Fact]
    public void TimeTablingJumpsOverAVeryLongTask()
    {
        var model = new Model();
        IntVar start = model.IntVar(0, 1L << 50);
        model.Add(Cumulative([new(start, 1), new(0, 1L << 40)], [2, 2], 3));
        Assert.Equal(1L << 40, AtRoot(model, start).Min);
    }

    [Fact]
    public void TwoPartsWithNoWayBackHaveNoCircuit()
    {
        var model = new Model();
        model.Add(Circuit([.. model.IntVars(70, 0, 139), .. model.IntVars(70, 70, 139)]));
        using var solver = new Solver(model);
        Assert.False(solver.Preprocess());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ManyTasksShareALineWithoutPairs(bool strict)
    {
        var model = new Model();
        IntVar point = model.IntVar(0, 400);
        model.Add(
            NoOverlap([new(point, 0), .. Enumerable.Range(0, 200).Select(i => new Interval(model.IntVar(0, 2 * i), 2))], strict));
        Assert.Equal(strict ? 201 : 401, SolutionCount(model));
    }

    private static Interval[] Tasks(Draw draw) => Draw.Many(5, () => new Interval(
        draw.Model.IntVar(ValueSet.Of([draw.Number(0, 2), draw.Number(6, 10), .. draw.Numbers(4, 0, 9)])),
        draw.OneIn(8) ? draw.Model.IntVar(1, 2) : draw.Number(1, 3),
        draw.OneIn(6) ? (Constraint)draw.Model.BoolVar() : null));

    private static void Check(int trials, Func<Draw, Constraint> make) => Trials.Run(trials, _ => false, (draw, seed) =>
    {
        Constraint constraint = make(draw);
        draw.Note = $"{constraint}";
        if (seed % 3 != 0) draw.Model.Add(constraint);
        new Walk(draw, seed % 3 == 0 ? constraint : null, Strength.Checking).Run();
    });

    private static ValueSet AtRoot(Model model, IntVar variable)
    {
        using var solver = new Solver(model);
        Assert.True(solver.Preprocess());
        return solver.Domain(variable);
    }

    private static int SolutionCount(Model model)
    {
        using var solver = new Solver(model);
        int count = 0;
        while (solver.Next()) count++;
        return count;
    }
}
