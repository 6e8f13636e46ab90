using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// control ⇔ C, but for the way of noticing that C or its negation cannot hold. Side 0 is C, and side 1 its negation.
/// </summary>
internal abstract class Reifier(Store store, Atom control, Propagator positive, Propagator negative)
    : Connective(store, [positive, negative])
{
    public sealed override IEnumerable<int> Variables => base.Variables.Append(Control.Variable);

    protected Atom Control { get; } = control;

    public sealed override bool Activate(Store store) => IsDecided(store) ? ActivateChosen(store) : AwaitControl(store);

    public sealed override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        for (int side = 0; side < 2; side++)
        {
            if (!domains.IsFalse(Chooses(side)) && set.TryAdd(domains, Children[side])) return set.Add(Chooses(side));
        }
        return false;
    }

    public sealed override void Explain(Explanation why, Atom atom, int hint) => Children[hint].ExplainFailure(why, Refuted);

    public sealed override void ExplainActivation(Explanation why, Propagator child) =>
        why.Add(Chooses(child == Children[0] ? 0 : 1));

    public sealed override void ExplainFailure(Explanation why, int hint)
    {
        for (int side = 0; side < 2; side++)
        {
            if (why.IsFalse(Chooses(side))) why.Add(!Chooses(side));
            else Children[side].ExplainFailure(why, Refuted);
        }
    }

    /// <summary>Sets up the triggers for the time while the control is open, and propagates.</summary>
    protected abstract bool AwaitControl(Store store);

    protected bool IsDecided(Store store) => store.IsTrue(Control) || store.IsFalse(Control);

    protected bool ActivateChosen(Store store) => store.Sleep(this) && store.Activate(Children[store.IsTrue(Control) ? 0 : 1]);

    /// <summary>Decides the open control against a side that cannot hold.</summary>
    protected bool RuleOut(Store store, int side) => store.Sleep(this) && store.Post(!Chooses(side), side);

    private Atom Chooses(int side) => side == 0 ? Control : !Control;
}
