using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Connectives;

/// <summary>Connectives over children with disjoint scopes, which Theorem 11 of the paper makes domain consistent.</summary>
public sealed class ConnectiveSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        .. OverChildren("atoms", draw => draw.Atom(), 6),
        .. OverChildren("booleans", draw => draw.Bool() == draw.Number(0, 1), 8),
        .. OverChildren("less", draw => Small(draw) + draw.Number(0, 1) <= Small(draw), 4),
        .. OverChildren("bounds", draw => draw.OneIn(2) ? draw.Var() >= draw.Number(0, 2) : draw.Var(-2, 3) < draw.Var(), 4),
        .. OverChildren("boolean-pairs", draw => draw.Compare(draw.Bool() + draw.Number(-1, 1), draw.Bool()), 3),
        .. OverChildren("different", draw => Small(draw) != Small(draw), 4),
        .. OverChildren("mixed", Child, 4),
        new("nested", draw =>
            Or(Child(draw) & Child(draw), AtLeast(2, Child(draw), draw.Atom(), draw.Atom() | draw.Atom())), Domain, Domain),
    ];

    private static Subject[] OverChildren(string kind, Func<Draw, Constraint> child, int most)
    {
        Constraint[] Children(Draw draw) => Draw.Many(draw.Number(0, most), () => child(draw));
        return
        [
            new($"or/{kind}", draw => Or(Children(draw)), Domain, Domain),
            new($"at-least/{kind}", draw =>
                AtLeast(draw.Number(2, most - 1), Draw.Many(most, () => child(draw))), Domain, Domain),
            new($"xor/{kind}", draw => Xor(Children(draw)), Domain, Domain),
            new($"reify/{kind}", draw => child(draw).Iff(draw.OneIn(2) ? draw.Atom() : draw.Bool() == 1), Domain, Domain),
            new($"imply/{kind}", draw => draw.Atom().Implies(child(draw)), Domain, Domain),
        ];
    }

    private static IntExpr Small(Draw draw) => draw.OneIn(3) ? draw.Bool() : draw.Var(0, 2);

    private static Constraint Child(Draw draw) => draw.Number(0, 3) switch
    {
        0 => draw.Atom(),
        1 => Small(draw) + (2 * Small(draw)) <= draw.Number(1, 4),
        _ => draw.Compare(Small(draw), Small(draw)),
    };
}
