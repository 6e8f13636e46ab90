using Vigil.Modelling;
using Vigil.Solving;
using Vigil.Solving.Teams;

namespace Vigil;

// What a long search needs: many workers, pauses, and a way to go on elsewhere.
public sealed partial class Solver
{
    private const int MostWorkers = 4096;

    /// <summary>
    /// Searches on without stopping at solutions. Workers then need not wait for each other, as they do with <see cref="Next"/>.
    /// </summary>
    /// <returns>
    /// How many solutions it passed before the end, a limit or a <see cref="Pause"/>: see <see cref="StopReason"/>.
    /// </returns>
    public long SkipAll()
    {
        long before = _team.Solutions;
        while (Advance(counts: true)) continue;
        return _team.Solutions - before;
    }

    /// <summary>
    /// Makes the current or the next call of <see cref="Next"/> or <see cref="SkipAll"/> return early. Any thread may call it.
    /// </summary>
    /// <remarks><see cref="StopReason"/> stays <see cref="StopReason.None"/>, and the call after that goes on.</remarks>
    public void Pause() => _team.Pause();

    /// <summary>
    /// What is left to search, whether or not a limit has ended this search. It holds no solution that was found already.
    /// </summary>
    /// <remarks>
    /// This moves the search off its current solution. Learned clauses do not carry over. To go on in another solver, give it
    /// <see cref="SolveOptions.Subproblems"/>, and with an objective also call <see cref="RequireBetterThan"/>.
    /// </remarks>
    public IReadOnlyList<Subproblem> OpenSubproblems()
    {
        Preprocess();
        _isAtSolution = false;
        return _team.First.Names.SubproblemsOf(_team.Rest());
    }

    /// <summary>
    /// Passes over all solutions that are no better than one from elsewhere. <see cref="Status"/> no longer counts those that
    /// it beats, so without a better one it ends as infeasible.
    /// </summary>
    /// <param name="objectives">That solution's value of each objective.</param>
    public void RequireBetterThan(IEnumerable<long> objectives)
    {
        long[] values = [.. Require.NotNull(objectives).Select(value => Require.Value(value, nameof(objectives)))];
        if (_firstObjective is null) throw new InvalidOperationException("The model has no objective.");
        Require.Length(values.Length, Model.Objectives.Count, nameof(objectives));
        _team.Beat(values);
    }

    /// <summary>
    /// The work so far of each of the model's constraints, in their order. What the clauses of learning do is left out.
    /// </summary>
    /// <exception cref="InvalidOperationException"><see cref="SolveOptions.Profiles"/> is not set.</exception>
    internal IReadOnlyList<ConstraintProfile> Profile()
    {
        if (_team.First.Profiler is null) throw new InvalidOperationException("The options do not ask for a profile.");
        var profile = new ConstraintProfile[Model.Constraints.Count];
        foreach (Profiler profiler in _team.Each(worker => worker.Setup.Profiler!)) profiler.AddTo(profile);
        return profile;
    }

    private Team NewTeam(SolveOptions options, SearchExtras extras)
    {
        if (options.Workers is < 1 or > MostWorkers)
            throw new ArgumentOutOfRangeException(nameof(options), $"The number of workers must be from 1 to {MostWorkers}.");
        bool isAlone = options.Restarts is not null || options.Observer is not null;
        if (isAlone && options.Subproblems is not null)
            throw new ArgumentException("Subproblems do not go with an observer or random restarts.", nameof(options));
        return new Team(isAlone ? 1 : options.Workers, Compile, _stop.Token);

        SearchSetup Compile(int worker, CancellationToken stop) =>
            new(Model, options, worker == 0 ? extras : extras with { Strategy = Portfolio.For(worker, options.Seed) }, stop);
    }

    private long? ProvenBound()
    {
        long?[] bounds = _team.Each(worker => worker.ProvenBound);
        return _firstObjective is { Maximize: true } ? bounds.Min() : bounds.Max();
    }
}
