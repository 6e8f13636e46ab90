using System.Diagnostics;
using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;
using Vigil.Solving.Teams;

namespace Vigil;

/// <summary>
/// One search of a model, a solution at a time. It belongs to one thread, and does not see later changes to the model.
/// </summary>
/// <remarks>Dispose it: with several <see cref="SolveOptions.Workers"/>, the others search on between calls.</remarks>
public sealed partial class Solver : IDisposable
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private readonly StopSignal _stop;
    private readonly Team _team;
    private readonly Step[][]? _start;
    private readonly Objective? _firstObjective;
    private bool _isPreprocessed, _isAtSolution, _isDisposed;
    private long? _best;
    private Evaluator? _evaluator;

    /// <summary>Compiles the model. The time limit starts now.</summary>
    public Solver(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
        : this(model, options, ignoresObjectives: false, cancellationToken)
    {
    }

    internal Solver(Model model, SolveOptions? options, bool ignoresObjectives, CancellationToken cancellationToken)
    {
        Model = Require.NotNull(model).Snapshot();
        options ??= new SolveOptions();
        _firstObjective = !ignoresObjectives && Model.Objectives is [Objective first, ..] ? first : null;
        _stop = new StopSignal(options.TimeLimit, cancellationToken);
        _team = NewTeam(options, new SearchExtras { Hints = Model.Hints, IgnoresObjectives = ignoresObjectives });
        _start = options.Subproblems is null ? null : _team.First.Names.PathsOf(options.Subproblems);
    }

    /// <summary>What the search has shown so far.</summary>
    public SolveStatus Status => (_team.Solutions > 0 && !_team.IsOutdone, StopReason == StopReason.Exhausted) switch
    {
        (false, false) => SolveStatus.Unknown,
        (false, true) => SolveStatus.Infeasible,
        (true, true) when _team.First.IsOptimising => SolveStatus.Optimal,
        _ => SolveStatus.Feasible,
    };

    /// <summary>Why the search cannot go on, if it cannot.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>The work done so far.</summary>
    public SolveStatistics Statistics => new()
    {
        Nodes = _team.Sum(setup => setup.Search.Nodes) + (StopReason == StopReason.NodeLimit ? 1 : 0),
        Failures = _team.Sum(setup => setup.Search.Failures),
        Solutions = _team.Solutions,
        Propagations = _team.Sum(setup => setup.Store.Propagations),
        SatisfyingSetCalls = _team.Sum(setup => setup.Store.SatisfyingSetCalls),
        DisentailmentChecks = _team.Sum(setup => setup.Store.DisentailmentChecks),
        Elapsed = Stopwatch.GetElapsedTime(_startedAt),
    };

    /// <summary>A value of the first objective that no solution beats; null without an objective, or if none is known.</summary>
    public long? Bound => Status switch
    {
        SolveStatus.Optimal => _best,
        SolveStatus.Infeasible => null,
        _ => ProvenBound(),
    };

    /// <summary>A copy of the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">That call found none.</exception>
    public Solution Solution => _isAtSolution ? new(Model, Values()) : throw NotAtSolution();

    internal Model Model { get; }

    private Store Store => _team.Shown.Setup.Store;

    /// <summary>An expression's value in the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">
    /// That call found none, or the expression is undefined there, or its value does not fit.
    /// </exception>
    public long this[IntExpr expression]
    {
        get
        {
            if (!_isAtSolution) throw NotAtSolution();
            if (expression is IntVar variable) return Store.Min(VariableOf(variable, nameof(expression)));
            Model.RequireOwn(Require.NotNull(expression).Lineage, nameof(expression));
            return Evaluator.Number(expression);
        }
    }

    /// <summary>Whether a Boolean variable is true in the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">That call found none.</exception>
    public bool this[BoolVar variable] => this[(IntExpr)Require.NotNull(variable)] == 1;

    private Evaluator Evaluator => _evaluator ??= new(Values());

    /// <summary>Propagates without searching. <see cref="Next"/> does this first if need be.</summary>
    /// <returns>False if the search cannot go on: see <see cref="StopReason"/>.</returns>
    public bool Preprocess()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        if (!_isPreprocessed && _team.Start(_start) is Outcome end) StopReason = _stop.ReasonFor(end);
        _isPreprocessed = true;
        return StopReason == StopReason.None;
    }

    /// <summary>Searches on to the next solution. With an objective, it is better than the one before.</summary>
    /// <returns>False if there is none, or a limit or a <see cref="Pause"/> came first: see <see cref="StopReason"/>.</returns>
    public bool Next() => Advance(counts: false);

    /// <summary>The values that a variable has left, at the point where the search is now.</summary>
    public ValueSet Domain(IntVar variable) => ValueSet.OfRanges(Store.Ranges(VariableOf(variable, nameof(variable))));

    /// <summary>Ends the workers, and releases the timer and the token.</summary>
    public void Dispose()
    {
        _isDisposed = true;
        _team.Dispose();
        _stop.Dispose();
    }

    /// <summary>Moves the node limit to so many nodes from here.</summary>
    internal void AllowNodes(long nodes) => _team.AllowNodes(nodes);

    /// <summary>Whether the current solution satisfies the model, by the constraints' meaning and with no propagator.</summary>
    internal bool CheckSolution() => new Solution(Model, Values()).FindViolation() is null;

    private static InvalidOperationException NotAtSolution() => new("The search is not at a solution.");

    private int VariableOf(IntVar variable, string name)
    {
        Model.RequireOwn(Require.NotNull(variable, name).Lineage, name);
        return variable.Index < Model.Variables.Count
            ? Compiler.VariableOf(variable)
            : throw new ArgumentException("The variable was added after the solver was created.", name);
    }

    private bool Advance(bool counts)
    {
        if (!Preprocess()) return false;
        _evaluator = null;
        Outcome? outcome = _team.Next(counts);
        _isAtSolution = outcome == Outcome.Solution;
        if (_isAtSolution && _firstObjective is not null) _best = this[_firstObjective.Expression];
        if (!_isAtSolution && outcome is Outcome end) StopReason = _stop.ReasonFor(end);
        return _isAtSolution;
    }

    private long[] Values()
    {
        long[] values = new long[Model.Variables.Count];
        for (int i = 0; i < values.Length; i++) values[i] = Store.Min(Compiler.VariableAt(i));
        return values;
    }
}
