using System.Diagnostics;
using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;

namespace Vigil;

/// <summary>
/// One search of a model, a solution at a time. It belongs to one thread, and does not see later changes to the model.
/// </summary>
public sealed class Solver : IDisposable
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private readonly StopSignal _stop;
    private readonly SearchSetup _setup;
    private readonly Objective? _firstObjective;
    private bool _isPreprocessed, _isAtSolution;
    private long _solutions;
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
        _setup = new SearchSetup(
            Model, options, new SearchExtras { Hints = Model.Hints, IgnoresObjectives = ignoresObjectives }, _stop.Token);
    }

    /// <summary>What the search has shown so far.</summary>
    public SolveStatus Status => (_solutions > 0, StopReason == StopReason.Exhausted) switch
    {
        (false, false) => SolveStatus.Unknown,
        (false, true) => SolveStatus.Infeasible,
        (true, true) when _setup.IsOptimising => SolveStatus.Optimal,
        _ => SolveStatus.Feasible,
    };

    /// <summary>Why the search cannot go on, if it cannot.</summary>
    public StopReason StopReason { get; private set; }

    /// <summary>The work done so far.</summary>
    public SolveStatistics Statistics => new()
    {
        Nodes = _setup.Search.Nodes,
        Failures = _setup.Search.Failures,
        Solutions = _solutions,
        Propagations = Store.Propagations,
        SatisfyingSetCalls = Store.SatisfyingSetCalls,
        DisentailmentChecks = Store.DisentailmentChecks,
        Elapsed = Stopwatch.GetElapsedTime(_startedAt),
    };

    /// <summary>A value of the first objective that no solution beats; null without an objective, or if none is known.</summary>
    public long? Bound => Status switch
    {
        SolveStatus.Optimal => _best,
        SolveStatus.Infeasible => null,
        _ => _setup.ProvenBound,
    };

    /// <summary>A copy of the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">That call found none.</exception>
    public Solution Solution =>
        _isAtSolution ? new(Model, Values()) : throw new InvalidOperationException("The search is not at a solution.");

    internal Model Model { get; }

    private Store Store => _setup.Store;

    /// <summary>An expression's value in the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">The expression is undefined there, or its value does not fit.</exception>
    public long this[IntExpr expression]
    {
        get
        {
            if (expression is IntVar variable) return Store.Min(VariableOf(variable, nameof(expression)));
            Model.RequireOwn(Require.NotNull(expression).Lineage, nameof(expression));
            return Evaluator.Number(expression);
        }
    }

    private Evaluator Evaluator => _evaluator ??= new(Values());

    /// <summary>
    /// Propagates, and probes if the options ask for it, without searching. <see cref="Next"/> does this first if need be.
    /// </summary>
    /// <returns>False if the search cannot go on: see <see cref="StopReason"/>.</returns>
    public bool Preprocess()
    {
        if (!_isPreprocessed && !_setup.Preprocess())
            StopReason = _stop.ReasonFor(Store.IsInterrupted ? Outcome.Interrupted : Outcome.Exhausted);
        _isPreprocessed = true;
        return StopReason == StopReason.None;
    }

    /// <summary>Searches on to the next solution. With an objective, it is better than the one before.</summary>
    /// <returns>False if there is none, or a limit came first: see <see cref="StopReason"/>.</returns>
    public bool Next()
    {
        if (!Preprocess()) return false;
        _evaluator = null;
        Outcome outcome = _setup.Search.Next();
        _isAtSolution = outcome == Outcome.Solution;
        if (_isAtSolution) NoteSolution();
        else StopReason = _stop.ReasonFor(outcome);
        return _isAtSolution;
    }

    /// <summary>The values that a variable has left, at the point where the search is now.</summary>
    public ValueSet Domain(IntVar variable) => ValueSet.OfRanges(Store.Ranges(VariableOf(variable, nameof(variable))));

    /// <summary>Whether the current solution satisfies the model, by the constraints' meaning and with no propagator.</summary>
    public bool CheckSolution() => new Solution(Model, Values()).FindViolation() is null;

    /// <summary>Releases the timer and the token.</summary>
    public void Dispose() => _stop.Dispose();

    /// <summary>Moves the node limit to so many nodes from here.</summary>
    internal void AllowNodes(long nodes) => _setup.Search.NodeLimit = _setup.Search.Nodes + nodes;

    private int VariableOf(IntVar variable, string name)
    {
        Model.RequireOwn(Require.NotNull(variable, name).Lineage, name);
        return variable.Index < Model.Variables.Count
            ? Compiler.VariableOf(variable)
            : throw new ArgumentException("The variable was added after the solver was created.", name);
    }

    private void NoteSolution()
    {
        _solutions++;
        if (_firstObjective is not null) _best = this[_firstObjective.Expression];
    }

    private long[] Values()
    {
        long[] values = new long[Model.Variables.Count];
        for (int i = 0; i < values.Length; i++) values[i] = Store.Min(Compiler.VariableAt(i));
        return values;
    }
}
