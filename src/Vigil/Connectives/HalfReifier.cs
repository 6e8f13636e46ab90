using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>control ⇒ C, but for the way of noticing that C cannot hold.</summary>
internal abstract class HalfReifier(Store store, Atom control, Propagator consequence) : Connective(store, [consequence])
{
    public sealed override IEnumerable<int> Variables => base.Variables.Append(control.Variable);

    protected Propagator Consequence { get; } = consequence;

    public sealed override bool Activate(Store store)
    {
        if (store.IsFalse(control)) return true;
        if (store.IsTrue(control)) return store.Activate(Consequence);
        store.Subscribe(this, !control, 0);
        AwaitControl(store);
        return Wake(store, 0);
    }

    public sealed override bool Wake(Store store, int tag)
    {
        if (store.IsFalse(control)) return store.Sleep(this);
        if (store.IsTrue(control)) return store.Sleep(this) && store.Activate(Consequence);
        return CanHold(store) || (store.Sleep(this) && store.Post(!control));
    }

    public sealed override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        domains.IsTrue(control) ? Consequence.FindSatisfyingSet(domains, set) : set.Add(!control);

    public sealed override void Explain(Explanation why, Atom atom, int hint) => Consequence.ExplainFailure(why, Refuted);

    public sealed override void ExplainActivation(Explanation why, Propagator child) => why.Add(control);

    public sealed override void ExplainFailure(Explanation why, int hint)
    {
        why.Add(control);
        Consequence.ExplainFailure(why, Refuted);
    }

    /// <summary>Sets up any static triggers on C for the time while the control is open.</summary>
    protected virtual void AwaitControl(Store store)
    {
    }

    protected abstract bool CanHold(Store store);
}
