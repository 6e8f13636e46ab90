using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>Σ terms ≤ limit, over different variables. Domain consistent, in linear time.</summary>
internal sealed class LinearLessOrEqual<T>(Store store, Inequality<T> inequality) : Propagator(store), IDisentailable
    where T : struct, IBinaryInteger<T>
{
    public override IEnumerable<int> Variables => inequality.Terms.Select(term => term.Variable);

    public override bool Activate(Store store)
    {
        foreach (Term<T> term in inequality.Terms) store.Subscribe(this, term.Variable, term.OnLeast);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        (T slack, T spreads, T widest) = inequality.Measure(store.View);
        if (widest <= slack) return spreads > slack || store.Sleep(this);
        if (T.IsNegative(slack)) return store.Fail();
        inequality.Prune(store, slack, 0);
        return true;
    }

    public bool IsDisentailed(Domains domains) => T.IsNegative(inequality.Measure(domains.View).Slack);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => inequality.FindSatisfyingSet(domains.View, set);

    public override void Explain(Explanation why, Atom atom, int hint) => inequality.Explain(why, atom, hint);

    public override void ExplainFailure(Explanation why, int hint) => inequality.ExplainFailure(why);
}
