using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;

namespace Vigil.Cli.Running;

/// <summary>Runs a solver, on from a checkpoint if there is one. It pauses now and then for those who follow it.</summary>
internal sealed class LiveSearch : ISearch, IDisposable
{
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(0.25), ShortestInterval = TimeSpan.FromMilliseconds(1);

    private readonly RunSettings _settings;
    private readonly Checkpoint? _checkpoint;
    private readonly Counts _earlier;
    private readonly long _limit;
    private StoredSolution? _repeat;
    private TimeSpan _savedAt;
    private long _found;
    private bool _isStopped;

    /// <summary>Compiles the model. The search owns the checkpoint from now on.</summary>
    public LiveSearch(Problem problem, RunSettings settings, Checkpoint? checkpoint, CancellationToken stop)
    {
        (Problem, _settings, _checkpoint) = (problem, settings, checkpoint);
        (_earlier, Best) = (checkpoint?.Earlier?.Counts ?? Counts.None, checkpoint?.Earlier?.Best);
        (_found, _limit) = (_earlier.Solutions, problem.Objectives.Count > 0 ? long.MaxValue : settings.SolutionLimit);
        SolveOptions options =
            settings.Options with { Subproblems = checkpoint?.Open, Profiles = settings.LongRun.Report is not null };
        Solver = new Solver(problem.Model, problem.Complete(options), stop);
    }

    /// <summary>Is raised a few times a second, while no worker runs.</summary>
    public event Action? Ticked;

    /// <summary>Is raised at a solution, before it is shown.</summary>
    public event Action? Found;

    /// <summary>Is raised before a checkpoint measures the solution files.</summary>
    public event Action? Saving;

    public event Action? Ended;

    public Problem Problem { get; }

    public Solver Solver { get; }

    /// <summary>Null without an objective, or before the first solution.</summary>
    public BestSolution? Best { get; private set; }

    public SolveStatistics Statistics => _earlier.Plus(Solver.Statistics);

    public bool IsComplete => Solver.StopReason == StopReason.Exhausted;

    /// <summary>Whether as many solutions have been found as were asked for.</summary>
    public bool HasEnough => _found >= _limit;

    /// <summary>Whether the node limit has come before anything that a checkpoint keeps, as it would in each later run.</summary>
    public bool HasStalled => _checkpoint is { HasStalled: true } && Solver.StopReason == StopReason.NodeLimit;

    public bool IsAtAssumedBound => Best is { IsAtAssumedBound: true };

    public bool IsRepeat => _repeat is not null;

    public long? Objective => Best is null ? null : Problem.ObjectivesIn(Best.Values)[0];

    public long? Bound => IsComplete ? Objective : Solver.Bound;

    public long ValueOf(IntExpr term) => _repeat is null ? Solver[term] : _repeat[term];

    public void Run(Action? show)
    {
        Save(isRunning: true);
        if (Best is not null) Repeat(Best.Values, show);
        bool onlyCounts = show is null && Problem.Objectives.Count == 0 && !_settings.CheckSolutions;
        using Timer? timer = Ticked is null && _checkpoint is null ? null : new Timer(_ => Solver.Pause());
        try
        {
            while (!HasEnough && !_isStopped && Solver.StopReason == StopReason.None)
            {
                timer?.Change(NextPause(), Timeout.InfiniteTimeSpan);
                if (onlyCounts) Count();
                while (!onlyCounts && !HasEnough && Solver.Next()) Take(show);
                if (!HasEnough && Solver.StopReason == StopReason.None) Tick();
            }
            Save(isRunning: false);
        }
        finally
        {
            Ended?.Invoke();
        }
    }

    /// <summary>Ends the search after this tick.</summary>
    public void Stop() => _isStopped = true;

    public void Save(bool isRunning)
    {
        if (_checkpoint is null) return;
        Saving?.Invoke();
        IReadOnlyList<Subproblem> open = Solver.OpenSubproblems();
        _checkpoint.Save(open, Counts.Of(Statistics), Best, isRunning);
        _savedAt = Solver.Statistics.Elapsed;
    }

    public void Dispose()
    {
        Solver.Dispose();
        _checkpoint?.Dispose();
    }

    private TimeSpan NextPause() =>
        TimeSpan.FromTicks(Math.Clamp(_settings.LongRun.CheckpointInterval.Ticks, ShortestInterval.Ticks, TickInterval.Ticks));

    private void Tick()
    {
        if (Solver.Statistics.Elapsed - _savedAt >= _settings.LongRun.CheckpointInterval) Save(isRunning: true);
        Ticked?.Invoke();
    }

    private void Repeat(long[] values, Action? show)
    {
        Solver.RequireBetterThan(Problem.ObjectivesIn(values));
        _repeat = new StoredSolution(Problem) { Values = values };
        show?.Invoke();
        _repeat = null;
    }

    private void Count()
    {
        if (_limit == long.MaxValue) _found += Solver.SkipAll();
        else while (_found < _limit && Solver.Next()) _found++;
    }

    private void Take(Action? show)
    {
        _found++;
        if (_settings.CheckSolutions && !Solver.CheckSolution())
        {
            string advice = _settings.Options.SkipUnorderedVariables
                ? "Run without -skipautoaux."
                : "This is a fault in Vigil: please report it with the file.";
            throw new CommandException($"Solution {_found} breaks a constraint. {advice}");
        }
        if (Problem.Objectives.Count > 0)
        {
            // Only a checkpoint needs more than the objectives.
            IReadOnlyList<IntExpr> kept = _checkpoint is null ? Problem.Objectives : Problem.Shown;
            Best = new BestSolution([.. kept.Select(ValueOf)], Problem.IsAtAssumedBound(Solver));
        }
        Found?.Invoke();
        show?.Invoke();
    }
}
