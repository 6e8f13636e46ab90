namespace Vigil.Kernel;

/// <summary>How long one run takes, in the size of the scope. Cheaper propagators leave the queue first.</summary>
internal enum Cost : byte { Linear, Quadratic, Heavy }

/// <summary>The algorithm of one constraint. All but a <see cref="RootPropagator"/> can be the child of a connective.</summary>
/// <remarks>
/// A child is activated and deactivated many times. While inactive it has no triggers, and its parent may ask it for
/// satisfying sets. With all its variables fixed, a propagator must fail exactly if its constraint is false.
/// </remarks>
internal abstract class Propagator
{
    /// <summary>The hint of a failure that the satisfying set generator finds too.</summary>
    public const int Refuted = -1;

    /// <summary>The <see cref="ActivatedAt"/> of a propagator that needs no reason to be active.</summary>
    public const int AtRoot = -1;

    private int[]? _scope;

    protected Propagator(Store store, Cost cost = Cost.Linear)
    {
        Cost = cost;
        Id = store.Register(this);
    }

    public int Id { get; }

    public Cost Cost { get; }

    public Connective? Parent { get; set; }

    /// <summary>The variables, each once.</summary>
    public int[] Scope => _scope ??= [.. Variables.Distinct()];

    /// <summary>Each variable, once for each constraint that it is in. A propagator of many constraints repeats them.</summary>
    public virtual IEnumerable<int> Occurrences => Scope;

    /// <summary>The variables of the constraint that has just failed. A propagator of many constraints narrows it.</summary>
    public virtual ReadOnlySpan<int> CulpritScope => Scope;

    /// <summary>The variables, perhaps with repeats.</summary>
    public abstract IEnumerable<int> Variables { get; }

    // The store's own notes on this propagator.
    public long Wakes { get; set; }

    public int ActivatedAt { get; set; }

    public int LastWatch { get; set; }

    /// <summary>Sets up triggers and state from the current domains, then propagates or schedules itself.</summary>
    public abstract bool Activate(Store store);

    /// <summary>Answers a trigger at once. It may come twice, or for a change that activation has seen already.</summary>
    public virtual bool Wake(Store store, int tag) => Propagate(store);

    /// <summary>Runs from the queue. Its own changes fire its triggers again, so it need not reach a fixed point.</summary>
    public virtual bool Propagate(Store store) => true;

    /// <summary>Adds atoms, none false now, that together imply the constraint (Definitions 2 and 4 of the paper).</summary>
    /// <remarks>
    /// The atoms must imply it on the root's domains too, so none may be left out for being true now.
    /// The generator cannot rely on state that only activation sets up.
    /// </remarks>
    /// <returns>
    /// False only if the constraint cannot hold, and always then if all variables are fixed. The caller drops what was added.
    /// </returns>
    public abstract bool FindSatisfyingSet(Domains domains, SatisfyingSet set);

    /// <summary>Gives atoms that held before an inference and, with the constraint, imply it.</summary>
    /// <param name="why">Shows the domains as they were, and collects the atoms.</param>
    /// <param name="atom">What was posted, or a weaker bound of the same kind. Posting it may have failed.</param>
    /// <param name="hint">What was passed with it.</param>
    public virtual void Explain(Explanation why, Atom atom, int hint) => why.AddDomains(Scope);

    /// <summary>Gives atoms under which the constraint cannot hold.</summary>
    /// <param name="why">Shows the domains as they were at the failure or later, and collects the atoms.</param>
    /// <param name="hint">
    /// What was passed to <see cref="Store.Fail"/>, or <see cref="Refuted"/> if the generator found no set. The generator may
    /// leave notes in fields for this: it is not called again while its failure needs explaining.
    /// </param>
    public virtual void ExplainFailure(Explanation why, int hint) => why.AddDomains(Scope);
}
