using Vigil.Kernel;

namespace Vigil.Connectives.Inline;

/// <summary><see cref="StaticImply"/> over a relation that it holds as a value. It keeps no state.</summary>
internal sealed class InlineImply<TRelation>(Store store, Atom control, TRelation relation) : Propagator(store)
    where TRelation : struct, IRelation
{
    private const int Enforces = 0, SetsControl = 1;

    public override IEnumerable<int> Variables => [control.Variable, relation.X, relation.Y];

    public override bool Activate(Store store)
    {
        store.Subscribe(this, !control, 0);
        relation.Subscribe(store, this, 0);
        return Wake(store, 0);
    }

    public override bool Wake(Store store, int tag) => store.IsTrue(control)
        ? relation.Enforce(store, Enforces)
        : !relation.IsRefuted(store) || store.Post(!control, SetsControl);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        domains.IsTrue(control) ? !relation.IsRefuted(domains) && relation.AddSatisfyingSet(domains, set) : set.Add(!control);

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == SetsControl)
        {
            relation.ExplainRefutation(why);
            return;
        }
        why.Add(control);
        relation.Explain(why, atom);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        why.Add(control);
        relation.ExplainRefutation(why);
    }
}
