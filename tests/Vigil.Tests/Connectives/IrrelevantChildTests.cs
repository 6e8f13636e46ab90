using Vigil.Connectives;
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
        // control => (a | (b | c)), with a and b refuted, makes c prune.
        int control = _store.NewVariable(0, 1), bystander = _store.NewVariable(0, 9);
        (Spy a, Spy b, Spy c) =
            Spy.OnFreshVariables(_store, 3) is [var first, var second, var third] ? (first, second, third) : default;
        Start(new WatchedImply(_store, Atom.Equal(control, 1), new WatchedOr(_store, [a, new WatchedOr(_store, [b, c])])));
        Decide(Atom.Equal(control, 1), Atom.AtLeast(bystander, 5));
        Refute(a);
        Refute(b);
        Decide(Atom.AtLeast(c.X, 6));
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
