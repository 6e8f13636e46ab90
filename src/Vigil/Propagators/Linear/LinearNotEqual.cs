using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>
/// Σ terms ≠ excluded, over different variables. Domain consistent; it prunes once a single variable is unfixed.
/// </summary>
internal sealed class LinearNotEqual<T>(Store store, Term<T>[] terms, T excluded) : Propagator(store)
    where T : struct, IBinaryInteger<T>
{
    public override IEnumerable<int> Variables => terms.Select(term => term.Variable);

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Fixed);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        T rest = excluded;
        int unfixed = -1;
        for (int i = 0; i < terms.Length; i++)
        {
            if (store.IsFixed(terms[i].Variable)) rest -= terms[i].Least(store.View);
            else if (unfixed >= 0) return true;
            else unfixed = i;
        }
        if (unfixed < 0) return rest != T.Zero || store.Fail();

        (T value, T remainder) = T.DivRem(rest, terms[unfixed].Weight);
        return store.Sleep(this) && (remainder != T.Zero || store.Remove(terms[unfixed].Variable, long.CreateSaturating(value)));
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        // If the least values give the excluded sum, any other value of one variable avoids it.
        T sum = T.Zero;
        foreach (Term<T> term in terms) sum += term.Times(domains.Min(term.Variable));
        bool avoided = sum != excluded;
        foreach ((_, int x) in terms)
        {
            set.Add(Atom.Equal(x, avoided ? domains.Min(x) : domains.Max(x)));
            avoided |= !domains.IsFixed(x);
        }
        return avoided;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach ((_, int x) in terms)
        {
            if (x != atom.Variable) why.AddBounds(x);
        }
    }
}
