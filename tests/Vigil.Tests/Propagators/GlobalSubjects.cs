using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Propagators;

public sealed class GlobalSubjects : IFamily
{
    private static readonly long[] FarValues = [-70, 64, 130, 2000, 3_000_000_000];

    public IEnumerable<Subject> Subjects =>
    [
        new("distinct/value", draw => AllDifferent(draw.Vars(draw.Number(0, 5)), Consistency.Value), Forward, Domain),
        new("distinct/bounds", draw => AllDifferent(draw.Vars(draw.Number(3, 5), -1, 4)), Bounds, Domain),
        new("distinct/bounds-wide", draw => AllDifferent(draw.Vars(draw.Number(0, 5))), Forward, Domain),
        new("distinct/domain", draw => AllDifferent(draw.Vars(draw.Number(0, 5)), Consistency.Domain), Domain, Domain),
        new("distinct/domain-tight", draw => AllDifferent(draw.Vars(5, 62, 66), Consistency.Domain), Domain, Domain),
        new("table", draw => RandomTable(draw, draw.Vars(draw.Number(0, 3)), draw.Number(0, 40), -1, 3), Domain, Domain),
        new("table/dense", draw => RandomTable(draw, draw.Vars(3, 0, 2), draw.Number(10, 70), 0, 2), Domain, Domain),
        new("table/short", RandomShortTable, Domain, Checking),
        new("table/short-wide", draw =>
            ShortTable(draw.Vars(2), [[ValueSet.Range(2, 1L << 40), null], [Cell(draw), Cell(draw)]])),
        new("count/value", draw => Count(draw.Vars(draw.Number(0, 4)), draw.Number(0, 2)) == draw.Var(), Domain, Forward),
        new("count/variable", draw => Count(draw.Vars(draw.Number(0, 3)), draw.Var()) == draw.Var()),
        new("count/distinct", draw => CountDistinct(draw.Vars(draw.Number(0, 4))) == draw.Var(0, 4), Forward, Checking),
        new("count/distinct-compared", draw => draw.Compare(CountDistinct(draw.Vars(draw.Number(0, 4))), draw.Var())),
        new("count/cardinality", draw => Cardinality(draw, draw.Var, Consistency.Value), Forward),
        new("count/cardinality-flow", draw => Cardinality(draw, () => draw.Var(0, 3), Consistency.Domain), Forward),
        new("count/cardinality-fixed", draw => Cardinality(draw, () => draw.Number(0, 2), Consistency.Domain), Domain),
        new("count/once-per-line", RandomMatrix, Domain),
    ];

    private static long Value(Draw draw, int min, int max) => draw.OneIn(12) ? draw.OneOf(FarValues) : draw.Number(min, max);

    private static Constraint RandomTable(Draw draw, IntExpr[] items, int rows, int min, int max) =>
        Table(items, new TupleSet(items.Length, Draw.Many(rows, () => Draw.Many(items.Length, () => Value(draw, min, max)))));

    private static ValueSet Cell(Draw draw) =>
        draw.OneIn(3) ? null : ValueSet.Of(Draw.Many(draw.OneIn(3) ? draw.Number(0, 3) : 1, () => Value(draw, -1, 3)));

    private static Constraint RandomShortTable(Draw draw)
    {
        IntExpr[] items = draw.Vars(draw.Number(0, 4));
        return ShortTable(items, Draw.Many(draw.Number(0, 10), () => Draw.Many(items.Length, () => Cell(draw))));
    }

    private static Constraint Cardinality(Draw draw, Func<IntExpr> count, Consistency consistency)
    {
        long[] values = draw.Numbers(draw.Number(0, 4), -1, 2);
        IntExpr[] items = Draw.Many(draw.Number(0, 4), () => draw.OneIn(3) ? draw.Var() : draw.Var(0, 2));
        return GlobalCardinality(items, values, Draw.Many(values.Length, count), consistency);
    }

    private static Constraint RandomMatrix(Draw draw)
    {
        int size = draw.OneOf(0, 1, 2, 3, 3, 3);
        return OncePerRowAndColumn(Draw.Many(size, () => Draw.Many(size, () => draw.OneIn(5) ? draw.Var(0, 2) : draw.Bool())), 0);
    }
}
