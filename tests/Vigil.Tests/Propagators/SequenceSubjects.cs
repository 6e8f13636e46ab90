using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Propagators;

public sealed class SequenceSubjects : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("circuit", draw => Tour(draw, Circuit), Checking, Domain),
        new("circuit/partial", draw => Tour(draw, Subcircuit), Checking, Domain),
        new("circuit/any-values", draw => draw.OneIn(2) ? Circuit(draw.Vars(3)) : Subcircuit(draw.Vars(3))),
        new("inverse", draw =>
        {
            int count = draw.Number(0, 3), leftFirst = draw.Number(-1, 1), rightFirst = draw.Number(0, 1);
            return Inverse(
                draw.Vars(count, rightFirst, rightFirst + count - draw.Number(0, 1)),
                draw.Vars(count, leftFirst, leftFirst + count - 1),
                leftFirst, rightFirst);
        }, Domain, Domain),
        new("regular", draw => Regular(draw.Vars(draw.Number(0, 5), 0, 2), Machine(draw)), Domain, Domain),
        new("regular/any-values", draw => Regular(draw.Vars(draw.Number(1, 3)), Machine(draw)), Domain, Domain),
    ];

    private static Constraint Tour(Draw draw, Func<IEnumerable<IntExpr>, int, Constraint> make)
    {
        int count = draw.Number(0, 5), first = draw.Number(-1, 1);
        return make(draw.Vars(count, first, first + count - 1), first);
    }

    private static Automaton Machine(Draw draw)
    {
        int last = draw.Number(0, 3);
        return new Automaton(
            draw.Number(0, last),
            Draw.Many(draw.Number(1, 2), () => draw.Number(0, last)),
            Draw.Many(draw.Number(1, 4 * (last + 1)), () =>
                (draw.Number(0, last), (long)draw.Number(0, 2), draw.Number(0, last))));
    }
}
