using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Solving;

/// <summary>A compiled model, and the search that the options ask for.</summary>
internal sealed class SearchSetup
{
    private readonly bool _hasFailed;
    private readonly Prober? _rootProber, _nodeProber;

    public SearchSetup(Model model, SolveOptions options, CancellationToken stop)
    {
        if (options.Restarts is { Multiplier: not > 1 })
            throw new ArgumentOutOfRangeException(nameof(options), "The multiplier of restarts must be more than 1.");

        Store = new Store();
        stop.Register(Store.Interrupt);
        var compiler = new Compiler(model, Store, options.Reification);
        foreach (Constraint constraint in model.Constraints)
        {
            if (compiler.HasFailed || Store.IsInterrupted) break;
            compiler.Post(constraint);
        }
        ObjectiveBound? objective = SearchCompiler.Objective(compiler, model);
        if (objective is not null) Store.Activate(objective);
        IsOptimising = objective is not null;
        var brancher = new Brancher(Store, SearchCompiler.Phases(compiler, model, options.SkipUnorderedVariables), options.Seed);
        _hasFailed = !compiler.Finish();

        _rootProber = ProberOf(options.Preprocessing, brancher.Variables);
        _nodeProber = ProberOf(options.NodeProbing, brancher.Variables);
        Search = new DepthFirstSearch(Store, brancher, objective)
        {
            NodeLimit = options.NodeLimit ?? long.MaxValue,
            Prober = _nodeProber,
            Restarts = options.Restarts is RandomRestarts restarts ? (restarts.Multiplier, restarts.Biased) : null,
            Trace = options.Observer is null ? null : new ObserverTrace(options.Observer, model, compiler),
        };
    }

    public Store Store { get; }

    public SearchEngine Search { get; }

    public bool IsOptimising { get; }

    /// <summary>Brings the root to its fixed point. False on a failure or an interruption.</summary>
    public bool Preprocess() => !_hasFailed && Store.Propagate() && _rootProber?.Run() != false && _nodeProber?.Run() != false;

    private Prober? ProberOf(Probing? probing, int[] variables) => probing is null
        ? null
        : new Prober(Store, variables, probing.BoundsOnly, probing.Limited, probing.Nested ? ProberOf(probing with { Nested = false }, variables) : null);
}
