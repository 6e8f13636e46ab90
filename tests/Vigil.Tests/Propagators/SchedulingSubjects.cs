using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

public sealed class SchedulingSubjects : IFamily
{
    private const long Huge = ValueSet.MaxMagnitude;

    public IEnumerable<Subject> Subjects =>
    [
        new("cumulative", draw => Resource(draw, Draw.Many(draw.Number(0, 4), () => Task(draw, 5)))),
        new("cumulative/variable", draw => Cumulative(
            Draw.Many(2, () => new Interval(draw.Var(0, 3), draw.Var(-1, 3), Perhaps(draw))), draw.Vars(2, -1, 3),
            draw.Var(-1, 4))),
        new("cumulative/long", draw => Resource(
            draw, [new(draw.Var(0, 2), draw.Number(20, 70)), new(draw.Var(-3, 80), draw.Number(1, 2)), new(draw.Var(), 3)])),
        new("cumulative/huge", draw => Cumulative(HugeTasks(draw), Draw.Many(4, () => draw.OneOf(1, Huge)), Huge)),
        new("no-overlap/huge", draw => NoOverlap(HugeTasks(draw), strict: draw.OneIn(2))),
        new("no-overlap", draw => NoOverlap(Draw.Many(draw.Number(0, 4), () => Task(draw, 7)), strict: draw.OneIn(2))),
        new("no-overlap/tight", draw => NoOverlap(
            Draw.Many(draw.Number(3, 5), () => new Interval(draw.Var(0, 9), draw.Number(1, 3), Perhaps(draw))))),
        new("no-overlap/plane", draw =>
        {
            int count = draw.Number(0, 3);
            return NoOverlap2D(
                Draw.Many(count, () => Task(draw, 2)), Draw.Many(count, () => Task(draw, 2)), strict: draw.OneIn(2));
        }),
    ];

    private static Constraint Resource(Draw draw, Interval[] tasks) =>
        Cumulative(tasks, Draw.Many(tasks.Length, () => Amount(draw)), draw.OneIn(3) ? draw.Var(1, 5) : draw.Number(2, 4));

    private static Interval Task(Draw draw, int latest) => new(draw.Var(0, latest), Amount(draw), Perhaps(draw));

    private static Interval[] HugeTasks(Draw draw) => Draw.Many(4, () => new Interval(
        draw.Model.Variables.Count > 3
            ? draw.OneOf(-Huge, 0, Huge)
            : draw.Model.IntVar(ValueSet.Of(draw.OneOf(-Huge, 0), draw.OneOf(1, Huge))),
        draw.OneOf(0, 1, Huge)));

    private static IntExpr Amount(Draw draw) => draw.OneIn(5) ? draw.Var(-1, 3) : draw.OneIn(8) ? 0 : draw.Number(1, 3);

    private static Constraint Perhaps(Draw draw) => draw.OneIn(4) ? draw.Bool() == 1 : null;
}
