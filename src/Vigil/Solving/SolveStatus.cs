namespace Vigil;

/// <summary>What a search has shown.</summary>
public enum SolveStatus
{
    /// <summary>It stopped before it found a solution or showed that there is none.</summary>
    Unknown,

    /// <summary>It found a solution, but has not shown that it is the best.</summary>
    Feasible,

    /// <summary>The model has an objective, and no solution is better than the last one found.</summary>
    Optimal,

    /// <summary>There is no solution.</summary>
    Infeasible,
}

/// <summary>Why a search cannot go on.</summary>
public enum StopReason
{
    /// <summary>It can go on.</summary>
    None,

    /// <summary>Nothing is left to search.</summary>
    Exhausted,

    /// <summary>It reached <see cref="SolveOptions.NodeLimit"/>.</summary>
    NodeLimit,

    /// <summary>It reached <see cref="SolveOptions.TimeLimit"/>.</summary>
    TimeLimit,

    /// <summary>Its token was cancelled.</summary>
    Cancelled,
}
