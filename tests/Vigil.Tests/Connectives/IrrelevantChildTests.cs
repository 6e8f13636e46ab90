using Vigil.Connectives;
using Vigil.Connectives.Inline;
using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Tests.Connectives;

/// <summary>The paper's thesis: a child that does not matter right now costs nothing.</summary>
public sealed class IrrelevantChildTests
{
    private readonly Store _store = new(explains: true);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void AnUnwatchedChildGetsNoCallAndNoEvent(int k)
    {
        Spy[] children = Spy.OnFreshVariables(_store, 50);
        Start(k == 1 ? new WatchedOr(_store, [.. children]) : new WatchedAtLeast(_store, k, [.. children]));
        long propagations = _store.Propagations;

        foreach (Spy unwatched in children[(k + 1)..]) Refute(unwatched);

        Assert.All(children[(k + 1)..], child => Assert.Equal(0, child.Calls));
        Assert.Equal(propagations, _store.Propagations);
    }

    [Fact]
    public void AnOrPassesEachRefutedChildOnceOnABranch()
    {
        Spy[] children = Spy.OnFreshVariables(_store, 50);
        Start(new WatchedOr(_store, [.. children]));

        foreach (Spy child in children[..^2]) Refute(child);

        // One call finds its set, one finds none, and one more may come from the other watch.
        Assert.All(children, child => Assert.InRange(child.Calls, 1, 3));
    }

    [Fact]
    public void AtLeastKeepsWatchingAChildThatHasAnotherSet()
    {
        Spy[] children = Spy.OnFreshVariables(_store, 4);
        Start(new WatchedAtLeast(_store, 2, [.. children]));

        Decide(Atom.AtLeast(children[0].X, 7));

        Assert.Equal([2, 1, 1, 0], children.Select(child => child.Calls));
    }

    [Fact]
    public void ASmallerSetLeavesNoWatchOnTheLargerOne()
    {
        Spy[] spies = Spy.OnFreshVariables(_store, 4);
        Start(new WatchedOr(_store, [new And(_store, [spies[0], spies[1]]), spies[2], spies[3]]));
        Refute(spies[0]);
        long propagations = _store.Propagations;

        Refute(spies[1]);

        Assert.Equal(propagations, _store.Propagations);
    }

    [Fact]
    public void AChildHasTriggersOnlyWhileItIsActive()
    {
        Spy[] children = Spy.OnFreshVariables(_store, 2);
        Start(new WatchedOr(_store, [.. children]));
        Refute(children[0]);
        Decide(Atom.AtLeast(children[1].X, 2));
        Assert.Equal(3, _store.Min(children[1].Y));

        _store.BacktrackTo(0);
        children[1].Calls = 0;
        Decide(Atom.AtLeast(children[1].X, 2));

        Assert.Equal((0, 0), (children[1].Calls, _store.Min(children[1].Y)));
    }

    [Fact]
    public void AnOrWithAnEntailedChildSleepsUntilBacktracking()
    {
        Spy[] children = Spy.OnFreshVariables(_store, 3);
        var or = new WatchedOr(_store, [.. children]);
        Start(or);
        Decide(Atom.Equal(children[2].X, 0), Atom.Equal(children[2].Y, 9));
        Refute(children[0]);
        long propagations = _store.Propagations;

        Refute(children[1]);

        Assert.Equal((propagations, 0), (_store.Propagations, children[2].Activations));
        _store.BacktrackTo(0);
        Assert.False(_store.IsAsleep(or));
    }

    [Fact]
    public void AnInlineOrSleepsOnceItsLastRelationIsSettled()
    {
        int x = _store.NewVariable(0, 9), y = _store.NewVariable(0, 9);
        Start(new InlineAtLeast<LessOrEqual>(_store, 1, [new(x, -3, Domains.Zero), new(y, -3, Domains.Zero)]));
        Decide(Atom.AtLeast(x, 4));
        long propagations = _store.Propagations;

        Decide(Atom.AtLeast(x, 5), Atom.AtLeast(y, 1));

        Assert.Equal((3, propagations), (_store.Max(y), _store.Propagations));
    }

    [Fact]
    public void ActivatingAChildAgainAndAgainTakesNoMemory()
    {
        Spy child = Spy.OnFreshVariables(_store, 1)[0];
        long before = GC.GetAllocatedBytesForCurrentThread();

        for (int time = 0; time < 10_000; time++)
        {
            _store.PushLevel();
            Start(child);
            _store.BacktrackTo(0);
        }

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
    }

    [Fact]
    public void AnOrThatStartsEntailedActivatesNothing()
    {
        Spy[] children = Spy.OnFreshVariables(_store, 2);
        Decide(Atom.Equal(children[0].X, 0), Atom.Equal(children[0].Y, 9));
        Refute(children[1]);

        Start(new WatchedOr(_store, [.. children]));

        Assert.Equal((0, 0), (children[0].Activations, children[1].Calls));
    }

    [Fact]
    public void AReifierThatStartsWithARefutedChildActivatesNothing()
    {
        int control = _store.NewVariable(0, 1);
        Spy less = Spy.OnFreshVariables(_store, 1)[0], negation = less.Negation(_store);
        Refute(less);

        Start(new WatchedReify(_store, Atom.Equal(control, 1), less, negation));

        Assert.Equal((0, 0), (_store.Max(control), negation.Calls));
    }

    [Fact]
    public void AParentThatGoesToSleepWhileItIsQueuedDoesNotRun()
    {
        var control = Atom.Equal(_store.NewVariable(0, 1), 1);
        Spy less = Spy.OnFreshVariables(_store, 1)[0];
        Start(new StaticImply(_store, control, less));

        Decide(Atom.AtLeast(less.X, 2), control);

        Assert.Equal((3, 1), (_store.Min(less.Y), less.Activations));
    }

    [Fact]
    public void AReifierDoesNotActivateAnEntailedChild()
    {
        int control = _store.NewVariable(0, 1), x = _store.NewVariable(0, 9), y = _store.NewVariable(0, 9);
        var less = new Spy(_store, x, y);
        Start(new WatchedReify(_store, Atom.Equal(control, 1), less, new Standalone<LessOrEqual>(_store, new(y, 0, x))));

        Decide(Atom.AtMost(x, 3), Atom.AtLeast(y, 4));

        Assert.Equal((1, 0), (_store.Min(control), less.Activations));
    }

    [Fact]
    public void AnInferenceThroughANestedOrIsExplainedByEachAncestor()
    {
        // control => (a | (b | c)), with a and b refuted, makes c prune. What a loses afterwards is no part of the reason.
        int control = _store.NewVariable(0, 1), bystander = _store.NewVariable(0, 9);
        (Spy a, Spy b, Spy c) =
            Spy.OnFreshVariables(_store, 3) is [var first, var second, var third] ? (first, second, third) : default;
        Start(new WatchedImply(_store, Atom.Equal(control, 1), new WatchedOr(_store, [a, new WatchedOr(_store, [b, c])])));
        Decide(Atom.Equal(control, 1), Atom.AtLeast(bystander, 5));
        Refute(a);
        Refute(b);
        Decide(Atom.AtLeast(a.X, 9), Atom.AtLeast(c.X, 6));
        Decide(Atom.AtLeast(c.X, 7));

        var inferred = Atom.AtLeast(c.Y, 7);
        Atom[] reason = new Explainer(_store, _store.Log).ReasonFor(_store.Log.CauseOf(inferred), inferred).ToArray();

        Assert.Equal(
            [Atom.AtLeast(c.X, 6), Atom.AtLeast(b.X, 5), Atom.AtMost(b.Y, 5), Atom.AtLeast(a.X, 5), Atom.AtMost(a.Y, 5),
                Atom.Equal(control, 1)],
            reason);
    }

    private void Start(Propagator root) => Assert.True(_store.Activate(root) && _store.Propagate());

    private void Refute(Spy child) => Decide(Atom.AtLeast(child.X, 5), Atom.AtMost(child.Y, 5));

    private void Decide(params Atom[] atoms)
    {
        _store.PushLevel();
        Assert.True(atoms.All(_store.Decide) && _store.Propagate());
    }
}
