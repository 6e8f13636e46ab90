using Vigil.Kernel;

namespace Vigil.Tests.Kernel;

public sealed class EventReaderTests
{
    /// <summary>A full trail drops entries, and a patient reader lags behind the triggers when it does.</summary>
    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(32, 0)]
    [InlineData(32, 1)]
    public void EachFixedVariableIsReadOnceWhileTheTrailIsCompacted(int patience, int level)
    {
        var store = new Store();
        int counter = store.NewVariable(0, 1000);
        int[] links = [.. Enumerable.Range(0, 500).Select(_ => store.NewVariable(0, 1))];
        var chain = new Chain(store, links, counter);
        Assert.True(store.Activate(chain));
        store.ReadEventsWith(chain, patience);

        if (level > 0) store.PushLevel();
        Assert.True(store.Decide(Atom.Equal(links[0], 1)) && store.Propagate());
        Assert.Equal(links, chain.Read.Where(x => x != counter));

        if (level == 0) return;
        store.BacktrackTo(0);
        Assert.DoesNotContain(links, store.IsFixed);
        Assert.Equal(0, store.Min(counter));
    }

    /// <summary>Each link fixes the next and raises the counter, whose repeated entries the trail can drop.</summary>
    private sealed class Chain(Store store, int[] links, int counter) : RootPropagator(store)
    {
        public List<int> Read { get; } = [];

        public override IEnumerable<int> Variables => [.. links, counter];

        public override bool Activate(Store store)
        {
            for (int i = 1; i < links.Length; i++) store.Subscribe(this, links[i - 1], Change.Fixed, tag: i);
            return true;
        }

        public override bool Wake(Store store, int tag) => store.SetMin(counter, tag) && store.Assign(links[tag], 1);

        public override bool Propagate(Store store)
        {
            foreach (Domain old in store.ReadEvents()) Read.Add(old.Owner);
            return true;
        }
    }
}
