using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Learning;
using Vigil.Modelling;
using Vigil.Search;

namespace Vigil.Solving;

/// <summary>A compiled model, and the search that the options ask for.</summary>
internal sealed class SearchSetup
{
    private readonly bool _hasFailed;
    private readonly Prober? _rootProber, _nodeProber;
    private readonly ObjectiveBound? _objective;
    private readonly Lazy<StepNames> _names;

    public SearchSetup(Model model, SolveOptions options, CancellationToken stop) : this(model, options, new SearchExtras(), stop)
    {
    }

    public SearchSetup(Model model, SolveOptions options, SearchExtras extras, CancellationToken stop)
    {
        if (options.Restarts is { Multiplier: not > 1 })
            throw new ArgumentOutOfRangeException(nameof(options), "The multiplier of restarts must be more than 1.");

        SearchMode mode = ModeOf(model, options, extras);
        bool learns = mode != SearchMode.DepthFirst;
        Store = new Store(explains: learns);
        ClauseStore? clauses = learns ? new ClauseStore(Store) : null;
        stop.Register(Store.Interrupt);
        IReadOnlyList<Constraint> required = extras.Constraints ?? model.Constraints;
        var compiler = new Compiler(model, Store, Require.Defined(options.Reification, nameof(options)), required);
        Profiler = options.Profiles ? new Profiler(Store) : null;
        Store.CountsWakes = options.Profiles;
        compiler.Root.KeepsApart = !learns && (options.Profiles || SearchCompiler.WeighsEachConstraint(model));
        foreach (Constraint constraint in required)
        {
            if (compiler.HasFailed || Store.IsInterrupted) break;
            compiler.Post(constraint);
            Profiler?.EndConstraint();
        }
        Assumptions = [.. extras.Assumptions.Select(constraint => SwitchFor(compiler, constraint))];
        _objective = extras.IgnoresObjectives ? null : SearchCompiler.Objective(compiler, model);
        if (_objective is not null) Store.Activate(_objective);
        CostSum? cost = mode == SearchMode.Free && _objective is not null ? CostCompiler.Compile(compiler, _objective) : null;
        List<Phase> phases = SearchCompiler.Phases(compiler, model, options.SkipUnorderedVariables && !learns);
        var brancher = new Brancher(Store, phases, options.Seed, Profiler);
        _hasFailed = !compiler.Finish();
        brancher.Start();
        (Brancher, _names) = (brancher, new(() => new StepNames(model, phases)));

        _rootProber = ProberOf(options.Preprocessing, brancher.Variables);
        _nodeProber = ProberOf(options.NodeProbing, brancher.Variables);
        Atom[] hints = [.. extras.Hints.Select(hint => Atom.Equal(Compiler.VariableOf(hint.Variable), hint.Value))];
        if (clauses is null)
        {
            brancher.Hint(hints);
            Search = new DepthFirstSearch(Store, brancher, _objective)
            {
                Prober = _nodeProber,
                EndOfModel = Compiler.VariableAt(model.Variables.Count),
                Restarts = options.Restarts is RandomRestarts restarts ? (restarts.Multiplier, restarts.Biased) : null,
                FailuresOfRun = options.RestartSchedule is { } schedule && brancher.CanVary ? schedule.FailuresOf : null,
                Trace = options.Observer is null ? null : new ObserverTrace(options.Observer, model, compiler),
            };
        }
        else
        {
            Strategy strategy =
                extras.Strategy ?? (mode == SearchMode.Free ? Strategy.Free : Strategy.Ordered) with { Seed = options.Seed };
            if (options.RestartSchedule is { } schedule && !strategy.IsFree)
                strategy = strategy with { FailuresOfRun = schedule.FailuresOf };
            var search = new LearningSearch(
                Store, clauses, brancher, _objective, SearchCompiler.Shape(compiler, model, phases, cost), strategy);
            search.Assume(Assumptions);
            search.Hint(hints);
            (Search, IsFree) = (search, strategy.IsFree);
        }
        Search.NodeLimit = options.NodeLimit ?? long.MaxValue;
    }

    public Store Store { get; }

    public SearchEngine Search { get; }

    public Brancher Brancher { get; }

    public Profiler? Profiler { get; }

    public StepNames Names => _names.Value;

    public ObjectiveBound? Objective => _objective;

    public bool IsOptimising => _objective is not null;

    public bool IsFree { get; }

    /// <summary>
    /// A value of the first objective that no solution beats. Once search is exhausted, the best solution gives a tighter one.
    /// </summary>
    public long? ProvenBound => _objective?.Proven;

    /// <summary>
    /// For each of <see cref="SearchExtras.Assumptions"/>, an atom that switches it on. Search starts by assuming them all.
    /// </summary>
    public Atom[] Assumptions { get; }

    /// <summary>Brings the root to its fixed point. False on a failure or an interruption.</summary>
    public bool Preprocess()
    {
        if (_hasFailed || !Store.Propagate() || _rootProber?.Run() == false || _nodeProber?.Run() == false) return false;
        _objective?.NoteRoot(Store);
        return true;
    }

    private static SearchMode ModeOf(Model model, SolveOptions options, SearchExtras extras)
    {
        SearchMode mode = Require.Defined(options.Search, nameof(options)) switch
        {
            not SearchMode.Default => options.Search,
            _ when options is not { Observer: null, Restarts: null, NodeProbing: null, SkipUnorderedVariables: false } =>
                SearchMode.DepthFirst,
            _ => model.Phases.Any(phase => !phase.IsAuxiliary) ? SearchMode.Learning : SearchMode.Free,
        };
        return mode == SearchMode.DepthFirst && extras.Assumptions.Count > 0 ? SearchMode.Learning : mode;
    }

    private static Atom SwitchFor(Compiler compiler, Constraint constraint)
    {
        Formula formula = compiler.FormulaOf(constraint);
        if (formula is AtomFormula literal) return literal.Atom;
        var control = Atom.AtLeast(compiler.Store.NewVariable(0, 1), 1);
        compiler.Post(compiler.Logic.Implies(new AtomFormula(control), formula));
        return control;
    }

    private Prober? ProberOf(Probing? probing, int[] variables) => probing is null
        ? null
        : new Prober(Store, variables, probing.BoundsOnly, probing.Limited,
            probing.Nested ? ProberOf(probing with { Nested = false }, variables) : null);
}
