using Vigil.Kernel;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Kernel;

/// <summary>Compares domains, their past and their watches with a plain set, under random changes and backtracks.</summary>
public sealed class DomainTests
{
    [Theory]
    [InlineData(0, 1)]
    [InlineData(0, 63)]
    [InlineData(-30, 33)]
    [InlineData(int.MaxValue - 5L, 40)]
    [InlineData(-100, 200)]
    [InlineData(-600, 1300)]
    [InlineData(ValueSet.MaxMagnitude - 200, 200)]
    [InlineData(-ValueSet.MaxMagnitude, 200)]
    public void ADomainBehavesAsASet(long first, int span) => Trials.Run(25, _ => false, (draw, seed) =>
    {
        SortedSet<long> values =
            [.. ValueSet.Range(first, first + span).Values.Where(v => v == first || seed % 2 == 0 || !draw.OneIn(3))];
        var store = new Store(explains: seed % 3 > 0);
        int x = store.NewVariable(ValueSet.Of(values).RangeArray);
        Atom AnyAtom() => new(x, (AtomKind)draw.Number(0, 3), first + draw.Number(0, span));
        var listener = new Listener(store, Draw.Many(30, AnyAtom));
        List<(SortedSet<long> Values, int Position)> past = [];

        for (int step = 0; step < 30; step++)
        {
            past.Add((values, store.Log?.Count ?? 0));
            store.PushLevel();
            Atom[] open = [.. listener.Atoms.Where(atom => !store.IsFalse(atom))];
            Atom change = draw.OneIn(2) ? AnyAtom() : Atom.NotEqual(x, draw.OneOf([.. values]));
            ulong mask = (ulong)draw.Number(0, int.MaxValue) << draw.Number(0, 33);
            bool removesMany = draw.OneIn(4);
            values =
                [.. values.Where(v => removesMany
                    ? (ulong)(v - change.Value) > 63 || ((mask >> (int)(v - change.Value)) & 1) == 0
                    : change.HoldsFor(v))];

            listener.Heard.Clear();
            Assert.Equal(values.Count > 0, (removesMany ? store.RemoveAll(x, change.Value, mask) : store.Decide(change))
                && store.Propagate());
            if (values.Count > 0) Assert.Superset(open.Where(store.IsFalse).ToHashSet(), listener.Heard);
            if (values.Count == 0 || draw.OneIn(4))
            {
                int level = draw.Number(0, store.Level - 1);
                store.BacktrackTo(level);
                values = past[level].Values;
                past.RemoveRange(level, past.Count - level);
            }
            AssertSame(values, store, x, AnyAtom().Value);
            if (store.Log is not null && past.Count > 0) AssertWas(draw.OneOf(past), store.Log, x, AnyAtom().Value);
        }
    });

    [Fact]
    public void AHugeDomainTakesHolesAnywhere()
    {
        var store = new Store();
        int x = store.NewVariable(0, 2_000_000_000);
        store.PushLevel();
        Assert.True(store.Remove(x, 1_999_999_999) && store.RemoveAll(x, 1_000_000_000, ~0UL) && store.SetMin(x, 1_000_000_001));

        Assert.Equal([(1_000_000_064, 1_999_999_998), (2_000_000_000, 2_000_000_000)], store.Ranges(x));
        Assert.Equal(999_999_936, store.Count(x));
        store.BacktrackTo(0);
        Assert.Equal(2_000_000_001, store.Count(x));
    }

    private static void AssertSame(SortedSet<long> values, Store store, int x, long probe)
    {
        Assert.True(values.SequenceEqual(ValueSet.OfRanges(store.Ranges(x)).Values));
        Assert.Equal((values.Min, values.Max, values.Count), (store.Min(x), store.Max(x), store.Count(x)));
        Assert.Equal(values.Count > 1 ? 1 : 0, store.UnfixedCount);
        Assert.Equal(values.Contains(probe), store.Contains(x, probe));
        Assert.Equal(values.FirstOrDefault(v => v >= probe, long.MaxValue), store.Next(x, probe));
        Assert.Equal(values.LastOrDefault(v => v <= probe, long.MinValue), store.Previous(x, probe));
        Assert.Equal(values.GetViewBetween(probe - 9, probe + 54)
            .Aggregate(0UL, (bits, v) => bits | (1UL << (int)(v - probe + 9))), store.Window(x, probe - 9));
    }

    private static void AssertWas((SortedSet<long> Values, int Position) past, EventLog log, int x, long probe) => Assert.Equal(
        (past.Values.Min, past.Values.Max, past.Values.Contains(probe)),
        (log.MinAt(x, past.Position), log.MaxAt(x, past.Position), log.ContainsAt(x, probe, past.Position)));

    private sealed class Listener : Propagator
    {
        public Listener(Store store, Atom[] atoms) : base(store)
        {
            Atoms = [.. atoms.Where(atom => !store.IsFalse(atom))];
            foreach ((int tag, Atom atom) in Atoms.Index()) store.MoveWatch(store.NewWatch(this, tag), atom);
        }

        public Atom[] Atoms { get; }

        public HashSet<Atom> Heard { get; } = [];

        public override IEnumerable<int> Variables => Atoms.Select(atom => atom.Variable);

        public override bool Activate(Store store) => true;

        public override bool Wake(Store store, int tag)
        {
            Assert.True(store.IsFalse(Atoms[tag]), "A watch fired, though its atom can still hold.");
            Heard.Add(Atoms[tag]);
            return true;
        }

        public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => true;
    }
}
