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
    /// <remarks>With an <see cref="Observer"/> there is one. Custom constraints are called from all.</remarks>
    public int Workers { get; init; } = 1;

    /// <summary>Searches only these, which must not overlap; null for the whole problem.</summary>
    /// <remarks>They come from <see cref="Solver.OpenSubproblems"/> or <see cref="Subproblem.Split"/>.</remarks>
    public IReadOnlyList<Subproblem>? Subproblems { get; init; }

    /// <summary>The seed of every random choice. The same seed repeats a run of one worker.</summary>
    public int Seed { get; init; }

    /// <summary>Is told of each solution that <c>Solve</c> or <c>SolveAsync</c> finds on its way to the best.</summary>
    public IProgress<SolveResult>? Progress { get; init; }

    /// <summary>How constraints are tied to their truth values.</summary>
    public Reification Reification { get; init; }

    /// <summary>Makes search in the model's order restart; null for never. <see cref="SearchMode.Free"/> ignores it.</summary>
    public RestartSchedule? RestartSchedule { get; init; }

    /// <summary>Is told each step of depth-first search.</summary>
    public ISearchObserver? Observer { get; init; }

    // Only the command sets the rest.

    /// <summary>Probing before search; null for none.</summary>
    internal Probing? Preprocessing { get; init; }

    /// <summary>Probing at the root and at each node of depth-first search; null for none.</summary>
    internal Probing? NodeProbing { get; init; }

    /// <summary>
    /// Makes depth-first search restart with random values, on one worker. It stops at the first solution, or at the optimum.
    /// </summary>
    internal RandomRestarts? Restarts { get; init; }

    /// <summary>Leaves out of depth-first search the variables that no <see cref="SearchPhase"/> names.</summary>
    /// <remarks>
    /// Use it only if propagation decides them. Otherwise <see cref="Solver.Next"/> can report what is no solution.
    /// </remarks>
    internal bool SkipUnorderedVariables { get; init; }

    /// <summary>
    /// Counts the work of each constraint, for <see cref="Solver.Profile"/>. Search is slower, as they cannot be merged.
    /// </summary>
    internal bool Profiles { get; init; }
}
