using Vigil.Search;

namespace Vigil.Solving.Teams;

internal enum WorkerState
{
    /// <summary>It has nothing to search.</summary>
    Idle,

    /// <summary>It has paused in its subproblem, and may go on.</summary>
    Ready,

    Running,

    /// <summary>It waits at a solution that the caller has not seen.</summary>
    Found,

    /// <summary>The caller is reading its solution.</summary>
    Shown,
}

/// <summary>One compiled copy of the model, and what its team knows of it. Only the team's lock guards this.</summary>
internal sealed class Worker(SearchSetup setup)
{
    public SearchSetup Setup { get; } = setup;

    public SearchEngine Search { get; } = setup.Search;

    public WorkerState State { get; set; }

    /// <summary>Whether search has still to move off the solution that it found last.</summary>
    public bool IsAtSolution { get; set; }

    /// <summary>Whether it is searching what other workers search too.</summary>
    public bool IsRacing { get; set; }

    /// <summary>The best solution that it has been told of.</summary>
    public Incumbent? Known { get; set; }

    public long? ProvenBound { get; set; }

    /// <summary>The count of nodes up to which the team's allowance has been charged.</summary>
    public long PaidNodes { get; set; }

    /// <summary>Null unless it learns beside others.</summary>
    public ClauseExchange.Port? Port { get; set; }

    /// <summary>Has a running search return at its next node.</summary>
    public void Recall() => Search.NodeLimit = 0;
}
