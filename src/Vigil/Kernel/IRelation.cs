namespace Vigil.Kernel;

/// <summary>A constraint on two different variables that keeps no state, so that a parent can hold it inline, as a value.</summary>
internal interface IRelation
{
    /// <summary>The change of <see cref="X"/> after which it may prune or be refuted.</summary>
    static abstract Change OnX { get; }

    static abstract Change OnY { get; }

    int X { get; }

    int Y { get; }

    /// <summary>Whether no values of the domains satisfy it.</summary>
    bool IsRefuted(Domains domains);

    /// <summary>Adds a satisfying set, and returns true. The relation must not be refuted.</summary>
    bool AddSatisfyingSet(Domains domains, SatisfyingSet set);

    bool Enforce(Store store, int hint);

    /// <summary>Explains an inference of <see cref="Enforce"/>.</summary>
    void Explain(Explanation why, Atom atom);

    void ExplainRefutation(Explanation why);
}
