namespace Vigil;

/// <summary>How a constraint is tied to its truth value. It never changes the solutions.</summary>
public enum Reification
{
    /// <summary>Vigil chooses for each constraint.</summary>
    Default,

    /// <summary>Watches a satisfying set of the constraint, and one of its negation.</summary>
    Watched,

    /// <summary>Checks for disentailment at each change in the scope, where the constraint has such a check.</summary>
    Static,
}
