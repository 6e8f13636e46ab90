namespace Vigil.Kernel;

/// <summary>A constraint on at most two variables that keeps no state, so that a parent can hold it inline, as a value.</summary>
internal interface IRelation
{
    /// <summary>How many watches <see cref="Watch"/> needs.</summary>
    static abstract int Watches { get; }

    int X { get; }

    int Y { get; }

    /// <summary>Whether no values of the domains satisfy it.</summary>
    bool IsRefuted(Domains domains);

    /// <summary>Whether <see cref="Enforce"/>, which has just succeeded, will never have more to do.</summary>
    bool IsSettled(Domains domains);

    /// <summary>Subscribes to the changes after which it may prune or be refuted.</summary>
    void Subscribe(Store store, Propagator owner, int tag);

    /// <summary>
    /// Moves consecutive watches so that it cannot be refuted unnoticed, now or after backtracking. It must not be refuted.
    /// </summary>
    void Watch(Store store, int firstWatch);

    /// <summary>Adds a satisfying set, and returns true. It must not be refuted.</summary>
    bool AddSatisfyingSet(Domains domains, SatisfyingSet set);

    bool Enforce(Store store, int hint);

    /// <summary>Explains an inference of <see cref="Enforce"/>.</summary>
    void Explain(Explanation why, Atom atom);

    void ExplainRefutation(Explanation why);
}
