using Vigil.Kernel;

namespace Vigil.Propagators.Generic;

/// <summary>Tells whether values, one for each argument, satisfy a constraint.</summary>
internal delegate bool Check(ReadOnlySpan<long> values);

/// <summary>
/// Any constraint, given by its check alone. Once a single variable is unfixed, it tries that one's values if they are at most
/// 4,096. Its satisfying sets are otherwise the trivial ones of Definition 5.
/// </summary>
internal sealed class ForwardChecker(Store store, int[] arguments, Check check) : Propagator(store, Cost.Quadratic)
{
    private const int MostValuesTried = 4096, AllFixed = -1, ManyUnfixed = -2;

    private readonly long[] _values = new long[arguments.Length];

    public override IEnumerable<int> Variables => arguments;

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Fixed);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        int last = OnlyUnfixed(store);
        if (last == ManyUnfixed) return true;
        if (last == AllFixed) return Accepts(store, last, 0) || store.Fail();
        foreach (long value in store.Values(last))
        {
            if (!Accepts(store, last, value) && !store.Remove(last, value)) return false;
        }
        return store.Sleep(this);
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        int last = OnlyUnfixed(domains);
        if (last == ManyUnfixed) return set.TryAddUnfixed(domains, arguments);
        if (last == AllFixed) return Accepts(domains, last, 0) && set.AddValues(domains, arguments);
        foreach (long value in domains.Values(last))
        {
            if (!Accepts(domains, last, value)) continue;
            for (int i = 0; i < arguments.Length; i++) set.Add(Atom.Equal(arguments[i], _values[i]));
            return true;
        }
        return false;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach (int x in arguments)
        {
            if (x != atom.Variable) why.AddBounds(x);
        }
    }

    private int OnlyUnfixed(Domains domains)
    {
        int unfixed = AllFixed;
        foreach (int x in arguments)
        {
            if (x == unfixed || domains.IsFixed(x)) continue;
            if (unfixed != AllFixed || domains.Count(x) > MostValuesTried) return ManyUnfixed;
            unfixed = x;
        }
        return unfixed;
    }

    private bool Accepts(Domains domains, int unfixed, long value)
    {
        for (int i = 0; i < arguments.Length; i++) _values[i] = arguments[i] == unfixed ? value : domains.Min(arguments[i]);
        return check(_values);
    }
}
