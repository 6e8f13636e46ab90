using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>
/// Σ terms = total at the root, over different variables. It prunes as its two inequalities do, in one pass for both.
/// </summary>
/// <remarks>The hints from the number of terms on belong to the reversed inequality.</remarks>
internal sealed class LinearEqual<T>(Store store, Inequality<T> atMost) : RootPropagator(store)
    where T : struct, IBinaryInteger<T>
{
    private readonly Inequality<T> _atLeast = atMost.Reversed();

    public override IEnumerable<int> Variables => atMost.Terms.Select(term => term.Variable);

    private int Count => atMost.Terms.Length;

    public override bool Activate(Store store)
    {
        foreach ((_, int x) in atMost.Terms) store.Subscribe(this, x, Change.Bounds);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        (T slack, T spreads, T widest) = atMost.Measure(store.View);
        T reversedSlack = spreads - slack;
        if (widest <= slack & widest <= reversedSlack) return true;
        if (T.IsNegative(slack | reversedSlack)) return store.Fail(T.IsNegative(slack) ? 0 : Count);

        // The tighter side prunes. Its events bring this back for the other.
        if (slack < reversedSlack) atMost.Prune(store, slack, 0);
        else _atLeast.Prune(store, reversedSlack, Count);
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint) =>
        (hint < Count ? atMost : _atLeast).Explain(why, atom, hint % Count);

    public override void ExplainFailure(Explanation why, int hint) => (hint < Count ? atMost : _atLeast).ExplainFailure(why);
}
