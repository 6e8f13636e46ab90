using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>The reasoning on Σ terms ≤ limit, over different variables (Harvey and Schimpf 2002).</summary>
internal readonly struct Inequality<T>(Term<T>[] terms, T limit) where T : struct, IBinaryInteger<T>
{
    public Term<T>[] Terms => terms;

    /// <summary>Σ terms ≥ limit.</summary>
    public Inequality<T> Reversed() => new(Array.ConvertAll(terms, term => term with { Weight = -term.Weight }), -limit);

    /// <summary>How far the least sum is below the limit, and the sum and the greatest of the terms' spreads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (T Slack, T Spreads, T Widest) Measure(ReadOnlyDomains domains)
    {
        T slack = limit, spreads = T.Zero, widest = T.Zero;
        foreach (Term<T> term in terms)
        {
            T spread = term.Spread(domains);
            slack -= term.Least(domains);
            spreads += spread;
            widest = Branchless.Max(widest, spread);
        }
        return (slack, spreads, widest);
    }

    /// <summary>
    /// Narrows each term to the slack, which is not negative. Term <c>i</c> gets the hint <c>firstHint + i</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prune(Store store, T slack, int firstHint)
    {
        ReadOnlyDomains domains = store.View;
        Term<T>[] all = terms;
        for (int i = 0; i < all.Length; i++)
        {
            if (all[i].Spread(domains) > slack) store.Post(all[i].Within(domains, slack), firstHint + i);
        }
    }

    public bool FindSatisfyingSet(ReadOnlyDomains domains, SatisfyingSet set)
    {
        T slack = Measure(domains).Slack;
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

    public void Explain(Explanation why, Atom atom, int term) => ExplainExcess(why, term, terms[term].Times((!atom).Value));

    public void ExplainFailure(Explanation why) => ExplainExcess(why, skipped: -1, T.Zero);

    /// <summary>
    /// Why the other terms and <paramref name="given"/> exceed the limit. Any surplus drops bounds, or else weakens one.
    /// </summary>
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
