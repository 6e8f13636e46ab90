namespace Vigil.Solving;

/// <summary>Visits each solution of a model once, whatever its objectives.</summary>
/// <remarks>
/// Where solutions are plentiful, learning only costs time. So if the caller leaves the choice open, the walk goes depth first,
/// in dictionary order, until the next solution is slow to come. Free search then takes over all that lies beyond that point.
/// </remarks>
internal sealed class SolutionWalk : IDisposable
{
    /// <summary>On wider domains, a single node can take long without learning, as bounds creep towards each other.</summary>
    private const long WidestForDepthFirst = 1 << 12;

    private readonly SolveOptions _options;
    private readonly StopSignal _stop;
    private readonly CancellationToken _cancellation;
    private bool _isHopeful;

    public SolutionWalk(Model model, SolveOptions? options, CancellationToken cancellation)
    {
        _options = (options ?? new SolveOptions()) with { TimeLimit = null, Progress = null };
        (_stop, _cancellation) = (new StopSignal(options?.TimeLimit, cancellation), cancellation);
        _isHopeful = _options with { Seed = 0 } == new SolveOptions() && model.Hints.Count == 0
            && model.Phases.All(phase => phase.Expressions.All(item => phase.IsAuxiliary && item is IntVar))
            && model.Variables.All(x => x.Domain.Max - x.Domain.Min <= WidestForDepthFirst);
        Solver = Start(model, _isHopeful ? _options with { Search = SearchMode.DepthFirst } : _options);
        Patience = 2000 + model.Variables.Count;
    }

    /// <summary>The nodes that depth-first search may take to reach the next solution.</summary>
    public long Patience { get; init; }

    /// <summary>Is at the current solution.</summary>
    public Solver Solver { get; private set; }

    public long Count { get; private set; }

    /// <summary>False once there are no more.</summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came first.</exception>
    public bool Next()
    {
        if (_isHopeful) Solver.AllowNodes(Patience);
        if (Solver.Next())
        {
            Count++;
            return true;
        }
        if (Solver.StopReason == StopReason.Exhausted) return false;
        if (Solver.StopReason != StopReason.NodeLimit) throw new SearchStoppedException(_stop.Interruption, Count, _cancellation);
        if (!_isHopeful) throw new SearchStoppedException(StopReason.NodeLimit, Count, _cancellation);

        Model rest = Unvisited();
        Solver.Dispose();
        (Solver, _isHopeful) = (Start(rest, _options), false);
        return Next();
    }

    /// <summary>Counts the solutions to the end.</summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came first.</exception>
    public long CountAll()
    {
        while (_isHopeful && Next()) continue;
        Count += Solver.SkipAll();
        Next();
        return Count;
    }

    public void Dispose()
    {
        Solver.Dispose();
        _stop.Dispose();
    }

    private Solver Start(Model model, SolveOptions options) => new(model, options, ignoresObjectives: true, _stop.Token);

    /// <summary>
    /// The solutions that are left come no earlier than the fixed variables and the least value of the next one.
    /// </summary>
    private Model Unvisited()
    {
        Model rest = Solver.Model.Snapshot();
        IntExpr[] auxiliary = [.. rest.Phases.SelectMany(phase => phase.Expressions)];
        IntVar[] order = [.. rest.Variables.Except(auxiliary).Cast<IntVar>()];
        IntVar[] prefix = [.. order.Take(order.TakeWhile(x => Solver.Domain(x).Count == 1).Count() + 1)];
        rest.Add(Constraints.LexLessOrEqual(prefix.Select(x => (IntExpr)Solver.Domain(x).Min), prefix));
        return rest;
    }
}
