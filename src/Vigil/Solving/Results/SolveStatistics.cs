namespace Vigil;

/// <summary>The work that a search has done.</summary>
public sealed record SolveStatistics
{
    /// <summary>Nodes reached after successful propagation, the root and the solutions among them.</summary>
    public long Nodes { get; init; }

    /// <summary>Branches on which propagation failed.</summary>
    public long Failures { get; init; }

    /// <summary>Solutions found.</summary>
    public long Solutions { get; init; }

    /// <summary>Calls to propagators.</summary>
    public long Propagations { get; init; }

    /// <summary>Calls from a connective to a child's satisfying set generator.</summary>
    public long SatisfyingSetCalls { get; init; }

    /// <summary>Calls from a static reifier to a child's disentailment check.</summary>
    public long DisentailmentChecks { get; init; }

    /// <summary>The time since solving began.</summary>
    public TimeSpan Elapsed { get; init; }
}
