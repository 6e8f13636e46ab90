using Vigil.Kernel;

namespace Vigil.Propagators.Unary;

/// <summary>One atom, true and false among them. Domain consistent, and it needs no trigger.</summary>
internal sealed class Literal(Store store, Atom literal) : Propagator(store), IDisentailable
{
    public override IEnumerable<int> Variables => [literal.Variable];

    public override bool Activate(Store store) => store.Post(literal);

    public bool IsDisentailed(Domains domains) => domains.IsFalse(literal);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => !domains.IsFalse(literal) && set.Add(literal);

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        // The atom is the constraint itself.
    }

    public override void ExplainFailure(Explanation why, int hint) => why.Add(!literal);
}
