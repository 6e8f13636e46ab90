using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Propagators;

public sealed class ElementSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("element", draw => Selects(draw, draw.Var(), draw.Var(), () => draw.Var()), Domain, Domain),
        new("element/small", draw => Selects(draw, draw.Var(-1, 3), draw.Var(0, 3), () => draw.Var(0, 3)), Domain, Domain),
        new("element/shared-items", draw => draw.Vars(3, 0, 3) is var items
            ? And(Draw.Many(draw.Number(2, 3), () => draw.OneOf([.. items, draw.Var(0, 3)]) == Element(items, draw.OneOf(items))))
            : null),
        new("element/wide", draw => Selects(draw, draw.Var(0, 2), Spread(draw), () => Spread(draw)), Domain, Domain),
        new("element/shifted", draw => Selects(draw, draw.Var() - draw.Number(-1, 2), draw.Var(), () => draw.Var()),
            Domain, Domain),
        new("element/constants", draw => draw.Var(-1, 7) is var index && Spread(draw) is var result
            ? result == Element(Draw.Many(draw.Number(0, 8), () => (IntExpr)(50 * draw.Number(-1, 3))), index)
            : null, Domain, Domain),
        new("element/far-constants", draw => draw.Var(-1, 7) is var index && Far(draw) is var result
            ? result == Element(Draw.Many(draw.Number(0, 8), () => (IntExpr)(500 * draw.Number(-1, 3))), index)
            : null, Checking, Domain),
        new("element/far", draw => Selects(draw, draw.Var(0, 2), Far(draw), () => Far(draw)), Checking, Domain),
        new("element/long", draw => draw.Var(60, 75) is var index && draw.Var() is var result
            ? result == Element(draw.Numbers(72, -1, 4).Select(value => (IntExpr)value), index - 1)
            : null, Domain, Domain),
        new("element/or-zero", draw => draw.Var(-2, 5) is var index && draw.Var() is var result
            ? result == OrZero(Element(draw.Vars(draw.Number(0, 3)), index - draw.Number(0, 1)))
            : null, Domain, Domain),
        new("element/or-zero-far", draw => draw.Model.IntVar(ValueSet.Of(-9000, 0, 1, 2, 9000)) is var index
            && draw.Var(0, 3) is var result
            ? result == OrZero(Element(draw.Vars(draw.Number(1, 3), 0, 3), index))
            : null, Domain),
    ];

    private static Constraint Selects(Draw draw, IntExpr index, IntExpr result, Func<IntExpr> item) =>
        result == Element(Draw.Many(draw.Number(0, 3), item), index);

    /// <summary>So wide that learning search keeps only its bounds.</summary>
    private static IntExpr Far(Draw draw) => Spread(draw, step: 500);

    /// <summary>A variable whose values do not fit a word.</summary>
    private static IntExpr Spread(Draw draw, int step = 50) =>
        draw.Model.Variables.Count > 3 ? draw.Var()
            : draw.Model.IntVar(ValueSet.Of(draw.Numbers(4, -1, 3).Select(value => step * value)));
}

public sealed class ExtremumSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("max", draw => draw.Var() == Max(draw.Vars(draw.Number(0, 4))), Bounds),
        new("min", draw => draw.Var() == Min(draw.Vars(draw.Number(0, 4))), Bounds),
        new("max/pair", draw => draw.Var() == Max(draw.Var(), draw.Var()), Bounds),
        new("min/pair", draw => draw.Var() == Min(draw.Var(), draw.Var()), Bounds),
        new("max/booleans", draw => Bit(draw) == Max(Draw.Many(draw.Number(1, 4), () => Bit(draw))), Bounds),
        new("min/booleans", draw => draw.Var() == Min(Draw.Many(draw.Number(1, 4), () => Bit(draw))), Bounds),
    ];

    private static IntExpr Bit(Draw draw) => draw.Number(0, 3) switch
    {
        0 => 1 - draw.Bool(),
        1 => (draw.Bool() == 0).AsInt(),
        _ => draw.Bool(),
    };
}

public sealed class LexSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("lex", draw => Ordered(draw, draw.Number(0, 3), draw.Var, Consistency.Default), Domain, Domain),
        new("lex/booleans", draw => Ordered(draw, draw.Number(2, 5), draw.Bool, Consistency.Default), Domain, Domain),
        new("lex/repeated", draw => draw.Vars(draw.Number(2, 4), 0, 3) is var pool
            ? Ordered(draw, draw.Number(2, 6), () => draw.OneOf(pool), Consistency.Domain)
            : null, Domain, Domain),
    ];

    private static Constraint Ordered(Draw draw, int length, Func<IntExpr> item, Consistency consistency) => draw.OneIn(2)
        ? LexLess(Draw.Many(length, item), Draw.Many(length, item), consistency)
        : LexLessOrEqual(Draw.Many(length, item), Draw.Many(length, item), consistency);
}

public sealed class ArithmeticSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("product", draw => draw.Var() * draw.Var() == draw.Var(-9, 9)),
        new("product/booleans", draw => draw.Bool() * draw.Bool() == draw.Var(), Bounds),
        new("product/boolean-square", draw => draw.Bool() is var bit ? bit * bit == draw.Var(-1, 2) : null, Bounds),
        new("product/switch", draw => draw.Bool() * draw.Var(2, 6) == draw.Var(), Domain, Domain),
        new("product/square", draw => draw.Var() is var x ? x * x == draw.Var(-1, 17) : null, Bounds),
        new("abs", draw => Abs(draw.Var(-5, 4)) == draw.Var(), Bounds, Forward),
        new("abs/difference", draw => Abs(draw.Var() - draw.Var()) == draw.Var(), Bounds),
        new("quotient", draw => Divided(draw, (x, y) => draw.OneIn(2) ? x / y : FloorDiv(x, y)), NegationClaim: Forward),
        new("remainder", draw => Divided(draw, (x, y) => draw.OneIn(2) ? x % y : FloorMod(x, y)), NegationClaim: Forward),
        new("power", draw => Pow(draw.Var(-3, 3), draw.Var(-2, 4)) == draw.Var(-9, 9), NegationClaim: Forward),
    ];

    private static Constraint Divided(Draw draw, Func<IntExpr, IntExpr, IntExpr> divide)
    {
        IntExpr value = divide(draw.OneIn(2) ? draw.Var() : draw.Var(-9, 9), draw.Var(-4, 4));
        return draw.Var() == (draw.OneIn(3) ? OrZero(value) : value);
    }
}
