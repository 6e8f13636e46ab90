using Vigil.Connectives;
using Vigil.Kernel;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Connectives;

/// <summary>A parent that has activated its children, or whose control is decided, costs nothing until backtracking.</summary>
public sealed class FinishedParentTests
{
    [Theory]
    [InlineData(nameof(WatchedOr))]
    [InlineData(nameof(WatchedAtLeast))]
    [InlineData(nameof(WatchedXor))]
    [InlineData(nameof(WatchedReify))]
    [InlineData(nameof(StaticReify))]
    [InlineData(nameof(WatchedImply))]
    [InlineData(nameof(StaticImply))]
    public void ItIsNotWokenAgain(string kind) => Trials.Run(100, _ => false, (draw, _) =>
    {
        var store = new Store { CountsWakes = true };
        var control = Atom.AtLeast(store.NewVariable(0, 1), 1);
        Propagator parent = Parent(kind, store, control);
        Spy[] children = [.. store.Propagators.ToArray().OfType<Spy>()];
        long? finishedAfter = null;

        for (bool holds = store.Activate(parent) && store.Propagate(); holds && store.UnfixedCount > 0;)
        {
            int x = draw.OneOf([.. Enumerable.Range(0, store.VariableCount).Where(x => !store.IsFixed(x))]);
            long cut = draw.Number((int)store.Min(x), (int)store.Max(x) - 1);
            var decision = draw.OneIn(2) ? Atom.AtMost(x, cut) : Atom.AtLeast(x, cut + 1);
            store.PushLevel();
            holds = store.Decide(decision) && store.Propagate();

            // An implication does not listen for a control that search makes false, so it finds out at its next call.
            int lateCalls = parent is HalfReifier && decision == !control ? 1 : 0;
            bool isDecided = parent is Reifier or HalfReifier && store.IsFixed(control.Variable);
            if (isDecided || children.Any(child => child.Activations > 0)) finishedAfter ??= parent.Wakes + lateCalls;
        }

        Assert.InRange(parent.Wakes, 0, finishedAfter ?? long.MaxValue);
        Assert.All(children, child => Assert.InRange(child.Activations, 0, 1));
    });

    private static Propagator Parent(string kind, Store store, Atom control)
    {
        Spy[] spies = Spy.OnFreshVariables(store, 3);
        return kind switch
        {
            nameof(WatchedOr) => new WatchedOr(store, [.. spies]),
            nameof(WatchedAtLeast) => new WatchedAtLeast(store, 2, [.. spies]),
            nameof(WatchedXor) => new WatchedXor(store, [.. spies.SelectMany(spy => new[] { spy.Negation(store), spy })]),
            nameof(WatchedReify) => new WatchedReify(store, control, spies[0], spies[0].Negation(store)),
            nameof(StaticReify) => new StaticReify(store, control, spies[0], spies[0].Negation(store)),
            nameof(WatchedImply) => new WatchedImply(store, control, spies[0]),
            _ => new StaticImply(store, control, spies[0]),
        };
    }
}
