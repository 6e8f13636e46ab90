using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>A relation on its own, as a propagator.</summary>
internal sealed class Standalone<TRelation>(Store store, TRelation relation) : Propagator(store), IDisentailable
    where TRelation : struct, IRelation
{
    public override IEnumerable<int> Variables => [relation.X, relation.Y];

    public override bool Activate(Store store)
    {
        if (!relation.Enforce(store, 0)) return false;
        if (!relation.IsSettled(store)) relation.Subscribe(store, this, 0);
        return true;
    }

    public override bool Wake(Store store, int tag) => relation.Enforce(store, 0);

    public bool IsDisentailed(Domains domains) => relation.IsRefuted(domains);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        !relation.IsRefuted(domains) && relation.AddSatisfyingSet(domains, set);

    public override void Explain(Explanation why, Atom atom, int hint) => relation.Explain(why, atom);

    public override void ExplainFailure(Explanation why, int hint) => relation.ExplainRefutation(why);
}
