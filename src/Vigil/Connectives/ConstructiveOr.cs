using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// An OR that also removes the values that no child supports, which matters when children share variables.
/// Domain consistent, except that a variable of over 256 values has only its bounds shaved, and that a value stays if
/// <see cref="SupportFinder"/> gives up on it. A run may ask for a satisfying set for each value.
/// </summary>
/// <remarks>
/// The plain OR runs first and explains its own inferences. The rest are explained by the domains of the scope.
/// </remarks>
internal sealed class ConstructiveOr : Connective
{
    private const int MostValuesChecked = 256, NoSupport = 0;

    private readonly Propagator _plain, _oracle;
    private readonly SupportFinder _finder;

    /// <summary>For each variable of the scope, the values for which this run has seen no support yet.</summary>
    private readonly (long[] Values, int Count)[] _doubtful;

    /// <param name="store">The store.</param>
    /// <param name="plain">A propagator of the OR, to be activated.</param>
    /// <param name="oracle">Another one, to be asked for satisfying sets.</param>
    public ConstructiveOr(Store store, Propagator plain, Propagator oracle) : base(store, [plain, oracle], Cost.Heavy)
    {
        (_plain, _oracle, _finder) = (plain, oracle, new SupportFinder(store, oracle));
        _doubtful = Array.ConvertAll(Scope, x => (new long[Math.Min(store.Count(x), MostValuesChecked)], 0));
    }

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Any);
        return store.Schedule(this) && store.Activate(_plain);
    }

    public override bool Propagate(Store store)
    {
        if (!_finder.Find()) return store.Fail(NoSupport);
        if (_finder.Set.IsTrue(store)) return store.Sleep(this);
        for (int i = 0; i < Scope.Length; i++) ListValues(store, i);
        DropSupported(from: 0);

        for (int i = 0; i < Scope.Length; i++)
        {
            while (_doubtful[i].Count > 0)
            {
                (int x, long value) = (Scope[i], _doubtful[i].Values[--_doubtful[i].Count]);
                if (_finder.FindWith(x, value, value)) DropSupported(from: i);
                else if (!(store.Count(x) > MostValuesChecked ? Shave(store, x, value) : store.Remove(x, value))) return false;
            }
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (!_finder.Find()) return false;
        foreach (Atom atom in _finder.Set.Atoms) set.Add(atom);
        return true;
    }

    public override void ExplainActivation(Explanation why, Propagator child)
    {
        // The child is the same constraint.
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach (int x in Scope)
        {
            if (x != atom.Variable) why.AddDomains(x);
            else if (atom.Kind != AtomKind.NotEqual) ExplainShaved(why, atom);
        }
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        if (hint == Refuted && !_finder.HasSplit) _oracle.ExplainFailure(why, Refuted);
        else why.AddDomains(Scope);
    }

    /// <summary>Of the shaved variable itself, only the part that was cut off matters.</summary>
    private static void ExplainShaved(Explanation why, Atom atom)
    {
        int x = atom.Variable;
        if (atom.Kind == AtomKind.AtLeast) why.AddMin(x);
        else why.AddMax(x);
        why.AddHoles(x, atom.Kind == AtomKind.AtLeast ? why.Min(x) : atom.Value,
            atom.Kind == AtomKind.AtLeast ? atom.Value : why.Max(x));
    }

    private void ListValues(Domains domains, int slot)
    {
        (int x, long[] values, int count) = (Scope[slot], _doubtful[slot].Values, 0);
        if (domains.Count(x) > MostValuesChecked)
        {
            (values[0], values[1], count) = (domains.Min(x), domains.Max(x), 2);
        }
        else if (!domains.IsFixed(x))
        {
            foreach (long value in domains.Values(x)) values[count++] = value;
        }
        _doubtful[slot].Count = count;
    }

    /// <summary>One set supports every value that its atoms allow.</summary>
    private void DropSupported(int from)
    {
        for (int i = from; i < Scope.Length; i++)
        {
            ref (long[] Values, int Count) doubtful = ref _doubtful[i];
            for (int j = doubtful.Count - 1; j >= 0; j--)
            {
                if (_finder.Allows(Scope[i], doubtful.Values[j])) doubtful.Values[j] = doubtful.Values[--doubtful.Count];
            }
        }
    }

    /// <summary>Moves a bound that has no support as far as bisection refutes.</summary>
    private bool Shave(Store store, int x, long bound)
    {
        bool isMin = bound == store.Min(x);
        long refuted = bound, open = isMin ? store.Max(x) : store.Min(x);
        while (Math.Abs(open - refuted) > 1)
        {
            long middle = (open + refuted) >> 1;
            if (_finder.FindWith(x, Math.Min(refuted, middle), Math.Max(refuted, middle))) open = middle;
            else refuted = middle;
        }
        return isMin ? store.SetMin(x, open) : store.SetMax(x, open);
    }
}
