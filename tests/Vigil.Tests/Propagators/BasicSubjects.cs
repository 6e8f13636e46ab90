using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Propagators;

public sealed class BasicSubjects : IFamily
{
    private const long Huge = 1L << 61;

    public IEnumerable<Subject> Subjects =>
    [
        new("truth", draw => draw.OneIn(2), Domain, Domain),
        new("atom", draw => draw.Atom(), Domain, Domain),
        new("in", draw => draw.Var().In(ValueSet.Of(draw.Numbers(draw.Number(0, 4), -2, 4))), Domain, Domain),
        new("in/wide-gap", draw =>
            draw.Var().In(ValueSet.OfRanges((-5_000_000_000, -2000), (draw.Number(0, 2), 3), (1 << 20, Huge)))),
        new("less", draw => draw.Var() + draw.Number(-2, 2) <= draw.Var(), Domain, Domain),
        new("equal", draw => draw.Var(-3, 3) + draw.Number(-2, 2) == draw.Var(), Domain, Domain),
        new("equal/wide", draw => draw.Var() + draw.OneOf(0, 1, 64, -70) == draw.Var(), Bounds, Domain),
        new("linear/at-most", draw => WeightedSum(draw, 3) <= draw.Number(-4, 6), Domain, Domain),
        new("linear/equal", draw => WeightedSum(draw, 3) == draw.Number(-4, 6), Forward, Domain),
        new("linear/unit-equal", draw => draw.Var() + draw.Var() == draw.Var(), Bounds, Domain),
        new("linear/long", draw =>
            Sum(Draw.Many(10, () => draw.OneOf(-3L, -1, 1, 2, 5)), draw.Bools(10)) <= draw.Number(0, 8), Domain, Domain),
        new("linear/huge", draw =>
            draw.Compare(Sum(Draw.Many(3, () => Huge - draw.Number(0, 2)), draw.Vars(3)), Huge * draw.Var(0, 1))),
        new("linear/booleans", draw => BooleanSum(draw) >= draw.Number(-1, 5), Domain, Domain),
        new("linear/booleans-equal", draw => BooleanSum(draw) == draw.Number(-1, 5), Forward, Forward),
        new("value-flags", draw => Flags(draw, draw.Var())),
        new("count-constraints", draw => draw.Compare(Count(Draw.Many(draw.Number(0, 4), draw.Atom)), draw.Number(-1, 3))),
        new("expression", draw => draw.Compare(Expression(draw, 2), Expression(draw, 1))),
    ];

    private static IntExpr WeightedSum(Draw draw, int largestWeight)
    {
        IntExpr[] terms = draw.Vars(draw.Number(0, 4));
        return Sum(draw.Numbers(terms.Length, -largestWeight, largestWeight), terms);
    }

    private static Constraint Flags(Draw draw, IntExpr x) => And(Draw.Many(draw.Number(2, 4), () =>
        (draw.OneIn(3) ? x != draw.Number(0, 3) : x == draw.Number(0, 3)).Iff(draw.Bool() == draw.Number(0, 1))));

    private static IntExpr BooleanSum(Draw draw) => Sum(draw.Bools(draw.Number(2, 7)).Select(b => draw.OneIn(4) ? 1 - b : b));

    /// <summary>Any expression, partial ones included.</summary>
    private static IntExpr Expression(Draw draw, int depth)
    {
        IntExpr Operand() => Expression(draw, draw.Number(0, depth - 1));
        return depth == 0 ? draw.Var(-2, 3) : draw.Number(0, 13) switch
        {
            0 => Operand() - (2 * Operand()),
            1 => Operand() * Operand(),
            2 => Operand() / Operand(),
            3 => Operand() % Operand(),
            4 => draw.OneIn(2) ? FloorDiv(Operand(), Operand()) : FloorMod(Operand(), Operand()),
            5 => Pow(Operand(), draw.Var(-1, 2)),
            6 => Abs(Operand()),
            7 => draw.OneIn(2) ? Min(Draw.Many(draw.Number(0, 2), Operand)) : Max(Operand(), Operand()),
            8 => Element(Draw.Many(draw.Number(0, 2), Operand), Operand()),
            9 => IfThenElse(draw.Compare(Operand(), 1), Operand(), Operand()),
            10 => OrZero(Operand() / Operand()),
            11 => Count([Operand(), Operand()], draw.OneIn(2) ? 1 : Operand()),
            12 => CountDistinct(Operand(), Operand()),
            _ => draw.Compare(Operand(), Operand()).AsInt(),
        };
    }
}
