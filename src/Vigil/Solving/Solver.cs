using System.Diagnostics;
using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;

namespace Vigil;

/// <summary>One search of a model, a solution at a time. It belongs to one thread, and does not see later changes to the model.</summary>
public sealed class Solver : IDisposable
{
    private readonly long _startedAt = Stopwatch.GetTimestamp();
    private readonly Model _model;
    private readonly int _variableCount, _constraintCount;
    private readonly CancellationToken _cancellation;
    private readonly CancellationTokenSource _stop;
    private readonly SearchSetup _setup;
    private bool _isPreprocessed;
    private long _solutions;
    private Evaluator? _evaluator;

    /// <summary>Compiles the model. The time limit starts now.</summary>
    public Solver(Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        _model = Require.NotNull(model);
        (_variableCount, _constraintCount) = (model.Variables.Count, model.Constraints.Count);
        options ??= new SolveOptions();
        _cancellation = cancellationToken;
        _stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        if (options.TimeLimit <= TimeSpan.Zero) _stop.Cancel();
        else if (options.TimeLimit is { TotalMilliseconds: < int.MaxValue } limit) _stop.CancelAfter(limit);
        _setup = new SearchSetup(model, options, _stop.Token);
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

    private Store Store => _setup.Store;

    /// <summary>An expression's value in the solution that the last call of <see cref="Next"/> found.</summary>
    /// <exception cref="InvalidOperationException">The expression is undefined there, or its value does not fit.</exception>
    public long this[IntExpr expression]
    {
        get
        {
            if (expression is IntVar variable) return Store.Min(VariableOf(variable, nameof(expression)));
            _model.RequireOwn(Require.NotNull(expression).Lineage, nameof(expression));
            return Evaluator.Value(expression) is Int128 value && value == (long)value
                ? (long)value
                : throw new InvalidOperationException($"{expression} has no 64-bit value in this solution.");
        }
    }

    private Evaluator Evaluator => _evaluator ??= new([.. _model.Variables.Take(_variableCount).Select(x => Store.Min(Compiler.VariableOf(x)))]);

    /// <summary>Propagates, and probes if the options ask for it, without searching. <see cref="Next"/> does this first if need be.</summary>
    /// <returns>False if the search cannot go on: see <see cref="StopReason"/>.</returns>
    public bool Preprocess()
    {
        if (!_isPreprocessed && !_setup.Preprocess()) Stop(Store.IsInterrupted ? Outcome.Interrupted : Outcome.Exhausted);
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
        if (outcome == Outcome.Solution) _solutions++;
        else Stop(outcome);
        return outcome == Outcome.Solution;
    }

    /// <summary>The values that a variable has left, at the point where the search is now.</summary>
    public ValueSet Domain(IntVar variable) => ValueSet.OfRanges(Store.Ranges(VariableOf(variable, nameof(variable))));

    /// <summary>Whether the current solution satisfies the model, by the constraints' meaning and with no propagator.</summary>
    public bool CheckSolution() =>
        _model.Variables.Take(_variableCount).All(variable => variable.Domain.Contains(this[variable]))
        && _model.Constraints.Take(_constraintCount).All(Evaluator.Holds);

    /// <summary>Releases the timer and the token.</summary>
    public void Dispose() => _stop.Dispose();

    private int VariableOf(IntVar variable, string name)
    {
        _model.RequireOwn(Require.NotNull(variable, name).Lineage, name);
        return variable.Index < _variableCount
            ? Compiler.VariableOf(variable)
            : throw new ArgumentException("The variable was added after the solver was created.", name);
    }

    private void Stop(Outcome outcome) => StopReason = outcome switch
    {
        Outcome.Exhausted => StopReason.Exhausted,
        Outcome.NodeLimit => StopReason.NodeLimit,
        _ => _cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit,
    };
}
