namespace Vigil;

/// <summary>What a search has found and shown.</summary>
public sealed class SolveResult
{
    internal SolveResult(Solver solver, Solution? solution, long[] objectives)
    {
        (Status, StopReason, Bound, Statistics) = (solver.Status, solver.StopReason, solver.Bound, solver.Statistics);
        (Solution, Objectives) = (solution, objectives);
    }

    /// <summary>Whether there is a solution, and whether it is the best.</summary>
    public SolveStatus Status { get; }

    /// <summary>What ended the search; <see cref="StopReason.None"/> if it was a solution.</summary>
    public StopReason StopReason { get; }

    /// <summary>The best solution found, which has been checked against the model; null if none was found.</summary>
    public Solution? Solution { get; }

    /// <summary>The solution's value of the first objective; null without a solution or an objective.</summary>
    public long? Objective => Objectives.Count > 0 ? Objectives[0] : null;

    /// <summary>The solution's value of each objective; empty without a solution.</summary>
    public IReadOnlyList<long> Objectives { get; }

    /// <inheritdoc cref="Solver.Bound"/>
    public long? Bound { get; }

    /// <summary>The work done.</summary>
    public SolveStatistics Statistics { get; }

    /// <summary>The status, then any objective values, and the bound while it is not reached.</summary>
    public override string ToString() => Status
        + string.Join(',', Objectives.Select(value => FormattableString.Invariant($" {value}")))
        + (Bound is null || Status == SolveStatus.Optimal ? "" : FormattableString.Invariant($" (bound {Bound})"));
}
