using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Modelling;

/// <summary>The consistency that docs/constraints.md states, where no subject of the catalogue claims as much.</summary>
public sealed class ReferenceClaimTests
{
    private static readonly Subject[] Claims =
    [
        new("not-equal", draw => draw.Var() + draw.Number(-2, 2) != draw.Var(), Domain, Bounds),
        new("unit-sum", draw => Sum(Draw.Many(4, () => draw.OneOf(-1L, 1)), draw.Vars(4)) == draw.Number(-2, 4), Bounds, Domain),
        new("boolean-sum", draw => Sum(draw.Bools(draw.Number(2, 6))) == draw.Number(-1, 5), Bounds, Domain),
        new("product", draw => draw.Var() * draw.Var() == draw.Var(-9, 9), Checking, Forward),
        new("switch", draw => draw.Bool() * draw.Model.IntVar([-2, 0, 1, 4]) == draw.Var(-2, 4), Domain, Forward),
        new("choice", draw => IfThenElse(draw.Atom(), draw.Var(-2, 4), draw.Var(-2, 4)) == draw.Var(-2, 4), Domain, Domain),
        new("count-constraints", draw => Count(Draw.Many(3, draw.Atom)) == draw.Var(), Bounds, Domain),
        new("count-distinct", draw => CountDistinct(draw.Vars(3)) == draw.Var(0, 4), Forward, Forward),
        new("all-different", draw => AllDifferent(draw.Vars(draw.Number(3, 4))), Bounds, Domain),
        new("cardinality", draw => GlobalCardinality(draw.Vars(4, 0, 3), [0, 1, 2], [.. draw.Numbers(3, 0, 2)]), Domain),
    ];

    public static TheoryData<string> Names => [.. Claims.Select(claim => claim.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheStatedConsistencyHolds(string name) => Trials.Run(100, _ => false, (draw, seed) =>
    {
        Subject subject = Claims.Single(claim => claim.Name == name);
        (Constraint constraint, Strength claim) =
            seed % 2 == 0 ? (subject.Make(draw), subject.Claim) : (!subject.Make(draw), subject.NegationClaim);
        draw.Note = $"{constraint}";
        new Walk(draw, constraint, claim).Run();
    });
}
