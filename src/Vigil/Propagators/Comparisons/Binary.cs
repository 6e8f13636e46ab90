using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>A relation on its own, as a propagator.</summary>
internal sealed class Binary<TRelation>(Store store, TRelation relation) : Propagator(store), IDisentailable
    where TRelation : struct, IRelation
{
    public override IEnumerable<int> Variables => [relation.X, relation.Y];

    public override bool Activate(Store store)
    {
        store.Subscribe(this, relation.X, TRelation.OnX, 0);
        store.Subscribe(this, relation.Y, TRelation.OnY, 0);
        return relation.Enforce(store, 0);
    }

    public override bool Wake(Store store, int tag) => relation.Enforce(store, 0);

    public bool IsDisentailed(Domains domains) => relation.IsRefuted(domains);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        !relation.IsRefuted(domains) && relation.AddSatisfyingSet(domains, set);

    public override void Explain(Explanation why, Atom atom, int hint) => relation.Explain(why, atom);

    public override void ExplainFailure(Explanation why, int hint) => relation.ExplainRefutation(why);
}
