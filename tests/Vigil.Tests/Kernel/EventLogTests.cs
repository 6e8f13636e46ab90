using Vigil.Kernel;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Kernel;

/// <summary>Compares the log's indexes and shortcuts, which backtracking leaves stale, with a plain reading of it.</summary>
public sealed class EventLogTests
{
    [Theory]
    [InlineData(63)]
    [InlineData(300)]
    [InlineData(5000)]
    public void TheCauseOfAnAtomIsTheFirstEntryThatImpliesIt(int max) => Trials.Run(12, _ => false, (draw, _) =>
    {
        var store = new Store(explains: true);
        int[] variables = Draw.Many(2, () => store.NewVariable(0, max));
        Atom[] atRoot = Draw.Many(4, () => Atom.NotEqual(draw.OneOf(variables), draw.Number(1, 20)));
        Assert.True(atRoot.All(store.Decide) && store.Propagate());

        for (int step = 0; step < 40; step++)
        {
            store.PushLevel();
            for (int changes = draw.Number(1, 40); changes > 0; changes--) Shrink(store, draw.OneOf(variables), draw);
            Assert.True(store.Propagate());
            for (int question = 0; question < 30; question++)
            {
                int x = draw.OneOf(variables), value = draw.OneIn(2) ? draw.Number(1, 40) : max - draw.Number(1, 40);
                var atom = new Atom(x, draw.OneOf(AtomKind.NotEqual, AtomKind.AtLeast, AtomKind.AtMost), value);
                if (store.IsTrue(atom))
                    Assert.Equal(atRoot.Contains(atom) ? EventLog.None : FirstImplying(store.Log, atom), store.Log.CauseOf(atom));

                int position = draw.Number(0, store.Log.Count);
                Assert.Equal(MinBefore(store.Log, x, position), store.Log.MinAt(x, position));
            }
            if (draw.OneIn(3)) store.BacktrackTo(draw.Number(0, store.Level - 1));
        }
    });

    /// <summary>Small steps make long chains of bounds.</summary>
    private static void Shrink(Store store, int x, Draw draw)
    {
        if (store.Count(x) < 3) return;
        Assert.True(store.Decide(draw.Number(0, 6) switch
        {
            0 => Atom.NotEqual(x, store.Min(x) + draw.Number(0, 9)),
            1 or 2 => Atom.AtMost(x, store.Max(x) - 1),
            _ => Atom.AtLeast(x, store.Min(x) + 1),
        }));
    }

    private static int FirstImplying(EventLog log, Atom atom) => Enumerable.Range(0, log.Count).First(position =>
    {
        Atom fact = log[position].Fact;
        bool isBound = fact.Kind is AtomKind.AtLeast or AtomKind.AtMost;
        return fact.Variable == atom.Variable && (atom.Kind == AtomKind.NotEqual
            ? fact == atom || (isBound && !fact.HoldsFor(atom.Value))
            : fact.Kind == atom.Kind && atom.HoldsFor(fact.Value));
    });

    private static long MinBefore(EventLog log, int x, int position) => Enumerable.Range(0, position).Select(i => log[i].Fact)
        .LastOrDefault(fact => fact.Variable == x && fact.Kind == AtomKind.AtLeast).Value;
}
