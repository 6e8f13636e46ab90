using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>Σ terms ≤ limit, over different variables. Domain consistent, in linear time (Harvey and Schimpf 2002).</summary>
internal sealed class LinearLessOrEqual<T>(Store store, Term<T>[] terms, T limit) : Propagator(store), IDisentailable
    where T : struct, IBinaryInteger<T>
{
    public override IEnumerable<int> Variables => terms.Select(term => term.Variable);

    public override bool Activate(Store store)
    {
        foreach (Term<T> term in terms) store.Subscribe(this, term.Variable, term.OnLeast);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        T slack = Slack(store);
        if (T.IsNegative(slack)) return store.Fail();
        for (int i = 0; i < terms.Length; i++)
        {
            if (terms[i].Spread(store) > slack) store.Post(terms[i].Within(store, slack), i);
        }
        return true;
    }

    public bool IsDisentailed(Domains domains) => T.IsNegative(Slack(domains));

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        T slack = Slack(domains);
        if (T.IsNegative(slack)) return false;

        // The slack goes to the first terms, which search tends to change first.
        foreach (Term<T> term in terms)
        {
            T share = T.Min(slack, term.Spread(domains));
            slack -= share;
            set.Add(term.Within(domains, share));
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint) => ExplainExcess(why, hint, terms[hint].Times((!atom).Value));

    public override void ExplainFailure(Explanation why, int hint) => ExplainExcess(why, skipped: -1, T.Zero);

    private T Slack(Domains domains)
    {
        T slack = limit;
        foreach (Term<T> term in terms) slack -= term.Least(domains);
        return slack;
    }

    /// <summary>Why the other terms and <paramref name="given"/> exceed the limit. Any surplus drops bounds, or else weakens one.</summary>
    private void ExplainExcess(Explanation why, int skipped, T given)
    {
        T surplus = given - limit - T.One;
        for (int i = 0; i < terms.Length; i++)
        {
            if (i != skipped) surplus += terms[i].Times(LeastAt(why, terms[i]));
        }

        int kept = -1;
        for (int i = 0; i < terms.Length; i++)
        {
            if (i == skipped) continue;
            Term<T> term = terms[i];
            T gain = term.Times(LeastAt(why, term) - (term.IsRising ? why.RootMin(term.Variable) : why.RootMax(term.Variable)));
            if (gain <= surplus)
            {
                surplus -= gain;
                continue;
            }
            if (kept >= 0) AddBound(why, terms[kept], 0);
            kept = i;
        }
        if (kept >= 0) AddBound(why, terms[kept], terms[kept].StepsWithin(surplus));
    }

    private static long LeastAt(Explanation why, Term<T> term) => term.IsRising ? why.Min(term.Variable) : why.Max(term.Variable);

    private static void AddBound(Explanation why, Term<T> term, long loosened) => why.Add(term.IsRising
        ? Atom.AtLeast(term.Variable, why.Min(term.Variable) - loosened)
        : Atom.AtMost(term.Variable, why.Max(term.Variable) + loosened));
}
