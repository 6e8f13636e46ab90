namespace Vigil;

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
