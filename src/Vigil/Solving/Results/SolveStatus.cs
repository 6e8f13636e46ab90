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
