namespace Vigil;

/// <summary>How to search, and for how long.</summary>
public sealed record SolveOptions
{
    /// <summary>The kind of search.</summary>
    public SearchMode Search { get; init; }

    /// <summary>Stops after this long, counted from the start of solving.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stops on reaching this many nodes.</summary>
    public long? NodeLimit { get; init; }

    /// <summary>
    /// How many threads search, each in its own copy of the model. With several, the order of solutions varies between runs.
    /// </summary>
    /// <remarks>
    /// With <see cref="Restarts"/> or an <see cref="Observer"/> there is one. Custom constraints are called from all.
    /// </remarks>
    public int Workers { get; init; } = 1;

    /// <summary>Searches only these, which must not overlap; null for the whole problem.</summary>
    /// <remarks>They come from <see cref="Solver.OpenSubproblems"/> or <see cref="Subproblem.Split"/>.</remarks>
    public IReadOnlyList<Subproblem>? Subproblems { get; init; }

    /// <summary>The seed of every random choice. The same seed repeats a run of one worker.</summary>
    public int Seed { get; init; }

    /// <summary>Is told of each solution that <see cref="ModelSolving.Solve"/> finds on its way to the best.</summary>
    public IProgress<SolveResult>? Progress { get; init; }

    /// <summary>How constraints are tied to their truth values.</summary>
    public Reification Reification { get; init; }

    /// <summary>Probing before search; null for none.</summary>
    public Probing? Preprocessing { get; init; }

    /// <summary>Probing at the root and at each node of depth-first search; null for none.</summary>
    public Probing? NodeProbing { get; init; }

    /// <summary>
    /// Makes depth-first search restart with random values. It then stops at the first solution, or at the optimum.
    /// </summary>
    public RandomRestarts? Restarts { get; init; }

    /// <summary>Makes <see cref="SearchMode.Learning"/> restart; null for never. Other kinds of search ignore it.</summary>
    public RestartSchedule? RestartSchedule { get; init; }

    /// <summary>Leaves out of depth-first search the variables that no <see cref="SearchPhase"/> names.</summary>
    /// <remarks>
    /// Use it only if propagation decides them. Otherwise <see cref="Solver.Next"/> can report what is no solution.
    /// </remarks>
    public bool SkipUnorderedVariables { get; init; }

    /// <summary>
    /// Counts the work of each constraint, for <see cref="Solver.Profile"/>. Search is slower, as they cannot be merged.
    /// </summary>
    public bool Profiles { get; init; }

    /// <summary>Is told each step of depth-first search.</summary>
    public ISearchObserver? Observer { get; init; }
}

/// <summary>The kinds of search. All are complete.</summary>
public enum SearchMode
{
    /// <summary><see cref="Free"/>, or <see cref="Learning"/> if the model has a search order.</summary>
    /// <remarks>An option that only depth-first search has, such as an observer, makes it <see cref="DepthFirst"/>.</remarks>
    Default,

    /// <summary>Depth first in the model's order, with no learning.</summary>
    DepthFirst,

    /// <summary>The model's order, with a clause learned from each failure.</summary>
    Learning,

    /// <summary>Learning with Vigil's own order and restarts. The model's order gets a share of the search.</summary>
    Free,
}

/// <summary>Singleton consistency: tries values one at a time, and removes those that fail.</summary>
/// <param name="BoundsOnly">Tries only the ends of each domain.</param>
/// <param name="Nested">Probes again inside each probe.</param>
/// <param name="Limited">Stops after a few passes, and not at a fixed point.</param>
public sealed record Probing(bool BoundsOnly = false, bool Nested = false, bool Limited = false);

/// <summary>Restarts of depth-first search, each with more backtracks allowed than the last.</summary>
/// <param name="Multiplier">How much the allowance grows; more than 1.</param>
/// <param name="Biased">Whether each run leans, by a random amount, to the smallest or the largest values.</param>
public sealed record RandomRestarts(double Multiplier = 1.5, bool Biased = true);
