using Vigil.Kernel;
using Vigil.Learning;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Learning;

public sealed class LiteralsTests
{
    [Fact]
    public void ValuesFollowTheStoreWhileLiteralsAreMadeAndFreed() => Trials.Run(40, _ => false, (draw, _) =>
    {
        var learner = Learner.Over(4, max: 20);
        (Store store, Literals literals) = (learner.Store, learner.Clauses.Literals);
        Atom AnyAtom() => new(draw.OneOf(learner.Variables), (AtomKind)draw.Number(0, 3), draw.Number(1, 19));
        List<(Atom Atom, int Literal)> live = [];

        for (int step = 0; step < 100; step++)
        {
            Atom decision = AnyAtom();
            if (store.Level > 0 && draw.OneIn(4)) store.BacktrackTo(draw.Number(0, store.Level - 1));
            else if (!store.IsFalse(decision)) Assert.True(learner.Decide(decision));
            live.AddRange(Draw.Many(2, AnyAtom).Select(atom => (atom, literals.Of(atom))));
            if (draw.OneIn(5))
            {
                bool[] isUsed = Draw.Many(literals.Limit / 2, () => draw.OneIn(2));
                literals.Collect(isUsed);
                live.RemoveAll(item => !isUsed[item.Literal >> 1]);
            }

            foreach ((Atom atom, int literal) in live)
                Assert.Equal((store.IsTrue(atom), store.IsFalse(atom)), (literals.IsTrue(literal), literals.IsFalse(literal)));
        }
    });
}
