using Vigil.Kernel;

namespace Vigil.Connectives.Inline;

/// <summary><see cref="StaticReify"/> over a relation and its negation, which it holds as values. It keeps no state.</summary>
/// <remarks>A trigger's tag has a bit for each side that it concerns.</remarks>
internal sealed class InlineReify<TPositive, TNegative>(Store store, Atom control, TPositive positive, TNegative negative)
    : Propagator(store)
    where TPositive : struct, IRelation
    where TNegative : struct, IRelation
{
    private const int Positive = 1, Negative = 2, SetsControl = 4;

    /// <summary>Whether the positive relation's triggers cover those of its negation.</summary>
    public bool SharesTriggers { get; init; }

    public override IEnumerable<int> Variables => [control.Variable, positive.X, positive.Y];

    public override bool Activate(Store store)
    {
        store.Subscribe(this, !control, Positive);
        store.Subscribe(this, control, Negative);
        positive.Subscribe(store, this, SharesTriggers ? Positive | Negative : Positive);
        if (!SharesTriggers) negative.Subscribe(store, this, Negative);
        return Wake(store, Positive | Negative);
    }

    public override bool Wake(Store store, int tag)
    {
        if (store.IsTrue(control)) return (tag & Positive) == 0 || positive.Enforce(store, Positive);
        if (store.IsFalse(control)) return (tag & Negative) == 0 || negative.Enforce(store, Negative);
        if ((tag & Positive) != 0 && positive.IsRefuted(store)) return store.Post(!control, Positive | SetsControl);
        return (tag & Negative) == 0 || !negative.IsRefuted(store) || store.Post(control, Negative | SetsControl);
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        !domains.IsFalse(control) && !positive.IsRefuted(domains)
            ? set.Add(control) && positive.AddSatisfyingSet(domains, set)
            : !domains.IsTrue(control) && !negative.IsRefuted(domains) && set.Add(!control)
                && negative.AddSatisfyingSet(domains, set);

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == (Positive | SetsControl)) positive.ExplainRefutation(why);
        else if (hint == (Negative | SetsControl)) negative.ExplainRefutation(why);
        else if (hint == Positive) positive.Explain(why, atom);
        else negative.Explain(why, atom);
        if ((hint & SetsControl) == 0) why.Add(hint == Positive ? control : !control);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        if (why.IsFalse(control)) why.Add(!control);
        else positive.ExplainRefutation(why);
        if (why.IsTrue(control)) why.Add(control);
        else negative.ExplainRefutation(why);
    }
}
