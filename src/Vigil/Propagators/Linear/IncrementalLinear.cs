using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>
/// Σ terms ≤ limit, over many different variables. Domain consistent. It keeps the slack up to date in constant time for each
/// change, and looks at all terms only when the slack is below the widest of them.
/// </summary>
internal sealed class IncrementalLinear(Store store, Inequality<long> inequality) : Propagator(store), IDisentailable
{
    /// <summary>A shorter sum is cheaper to add up again.</summary>
    public const int FewestTerms = 10;

    /// <summary>Cells: the slack, a bound on the terms' spreads, and each term's least value as the slack counts it.</summary>
    private readonly int _slack = store.NewCell(0), _widest = store.NewCell(0);
    private readonly int _least = store.NewCell(0, inequality.Terms.Length);

    public override IEnumerable<int> Variables => inequality.Terms.Select(term => term.Variable);

    public override bool Activate(Store store)
    {
        (long slack, long spreads, long widest) = inequality.Measure(store.View);
        if (spreads <= slack) return true;
        store.SetCell(_slack, slack);
        store.SetCell(_widest, widest);
        for (int i = 0; i < inequality.Terms.Length; i++)
        {
            Term<long> term = inequality.Terms[i];
            if (store.IsFixed(term.Variable)) continue;
            store.SetCell(_least + i, term.Least(store.View));
            store.Subscribe(this, term.Variable, term.OnLeast, i);
        }
        return Propagate(store);
    }

    public override bool Wake(Store store, int tag)
    {
        long least = inequality.Terms.At(tag).Least(store.View), slack = store.Cell(_slack) + store.Cell(_least + tag) - least;
        store.SetCell(_least + tag, least);
        store.SetCell(_slack, slack);
        return slack >= store.Cell(_widest) || (slack < 0 ? store.Fail() : store.Schedule(this));
    }

    public override bool Propagate(Store store)
    {
        (long slack, long spreads, long widest) = inequality.Measure(store.View);
        if (slack < 0) return store.Fail();
        if (spreads <= slack) return store.Sleep(this);
        if (widest > slack) inequality.Prune(store, slack, 0);
        store.SetCell(_widest, Math.Min(widest, slack));
        return true;
    }

    public bool IsDisentailed(Domains domains) => inequality.Measure(domains.View).Slack < 0;

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => inequality.FindSatisfyingSet(domains.View, set);

    public override void Explain(Explanation why, Atom atom, int hint) => inequality.Explain(why, atom, hint);

    public override void ExplainFailure(Explanation why, int hint) => inequality.ExplainFailure(why);
}
