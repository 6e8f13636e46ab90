using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Search;

/// <summary>Vigil's own order: a series of runs between restarts, each of one of the <see cref="RunKind"/>s.</summary>
/// <remarks>Runs on activity grow without limit, which keeps search complete though clauses are forgotten.</remarks>
internal sealed class FreeBrancher
{
    /// <summary>How a kind of run loses weight while it achieves nothing, and the share of its weight that it keeps.</summary>
    private const double Fading = 0.95, LeastShare = 0.03;

    /// <summary>The conflicts spent on trying to drop one atom from a core.</summary>
    private const int ShrinkingConflicts = 10;

    private readonly Store _store;
    private readonly Strategy _strategy;
    private readonly ObjectiveBound? _objective;
    private readonly Neighbourhoods? _neighbourhoods;
    private readonly CoreSearch? _cores;
    private readonly Suppositions _suppositions;
    private readonly RunSchedule _schedule = new();
    private readonly List<int> _decisions = [];
    private readonly List<Atom> _conflicting = [];
    private RunKind _run = RunKind.Ordered;
    private long _conflictsLeft, _workBefore;
    private double _neighbourhoodShare = 1, _coreShare = 1;
    private bool _hasImproved;

    public FreeBrancher(Store store, ModelShape shape, ObjectiveBound? objective, Strategy strategy)
    {
        (_store, _strategy, _objective) = (store, strategy, objective);
        var random = new Random(strategy.Seed);
        bool[] isLinked = shape.Linked(store.VariableCount, store.Log!.IsTwoValued);
        Activity = new ActivityBrancher(store, isLinked, strategy.Decay, random) { PrefersBooleans = true };
        _suppositions = new Suppositions(store);
        _neighbourhoods = objective is null ? null : new Neighbourhoods(store, shape, isLinked, objective, random);
        _cores = shape.Cost is null ? null : new CoreSearch(store, shape.Cost);
        _schedule.SetWeight(RunKind.Ordered, strategy.OrderWeight / (shape.HasOrder ? 1 : 10));
        _schedule.SetWeight(RunKind.ActiveIntegers, strategy.IntegerWeight);
        _conflictsLeft = strategy.RestartUnit / (shape.HasOrder ? 1 : 10);
    }

    public ActivityBrancher Activity { get; }

    /// <summary>Set between a solution and the next conflict, when the model's order will do, and is the cheapest.</summary>
    public bool IsEnumerating { get; set; }

    /// <summary>Whether the run's first decisions must be its own.</summary>
    public bool SeeksCore => _run == RunKind.Cores;

    public bool IsRunOver => _conflictsLeft <= 0 || _hasImproved || _suppositions.Refuted is not null;

    private bool FollowsOrder => _run == RunKind.Ordered || IsEnumerating;

    /// <summary>False if the decision is left to the model's order, or the run is over.</summary>
    public bool TryChoose(out Atom decision)
    {
        decision = default;
        return !IsRunOver
            && (_suppositions.TryChoose(out decision) || (!FollowsOrder && !IsRunOver && Activity.TryChoose(out decision)));
    }

    /// <summary>What to decide where the model's order would take this decision.</summary>
    public Atom Guide(Atom decision) => FollowsOrder ? decision : Activity.Guide(decision);

    public void NoteConflict(ReadOnlySpan<Atom> involved)
    {
        _conflictsLeft--;
        IsEnumerating = false;
        Activity.NoteConflict(involved);
    }

    /// <summary>Hears of a better solution: another search's values, or else the store's.</summary>
    public void NoteImprovement(long[]? values = null)
    {
        Activity.NoteImprovement(_objective!, values);
        _hasImproved = true;
    }

    /// <summary>Ends the run early, because the assumptions have changed.</summary>
    public void CutRunShort() => (_conflictsLeft, IsEnumerating) = (_objective is null ? _conflictsLeft : 0, false);

    /// <summary>Takes what it needs from a run that is over, before search backtracks.</summary>
    public void Harvest(ConflictAnalyzer analyzer)
    {
        _conflicting.Clear();
        if (!SeeksCore || _suppositions.Refuted is not Atom refuted) return;
        analyzer.FindDecisionsBehind(!refuted, _decisions);
        _conflicting.Add(refuted);
        foreach (int position in _decisions) _conflicting.Add(_store.Log![position].Fact);
    }

    /// <summary>Starts the next run. False if it has become clear that no better solution is left.</summary>
    public bool Restart(bool hasAssumptions)
    {
        // Choosing suppositions reads many variables.
        long work = _store.Propagations - _workBefore + (_run >= RunKind.Neighbourhood ? _store.VariableCount / 8 : 0);
        _schedule.Charge(_run, work + 1);
        _workBefore = _store.Propagations;
        if (_run == RunKind.Neighbourhood) EndNeighbourhood();
        if (_run == RunKind.Cores && !hasAssumptions && !EndCores()) return false;
        if (_objective is { HasBest: true }) WeighOptimisers(hasAssumptions);

        _run = _schedule.Next();
        _hasImproved = false;
        _suppositions.Clear();
        Activity.PrefersBooleans = _run != RunKind.ActiveIntegers;
        if (_run == RunKind.Neighbourhood) _neighbourhoods!.Start(Activity.Saved, _suppositions);
        if (_run == RunKind.Cores) _cores!.Start(_suppositions);
        _conflictsLeft = _run switch
        {
            RunKind.Neighbourhood => _strategy.NeighbourhoodConflicts,
            RunKind.Cores when _cores!.IsShrinking => ShrinkingConflicts,
            _ => _strategy.RestartUnit * _schedule.NextLength(_run),
        };
        return true;
    }

    private void EndNeighbourhood()
    {
        _neighbourhoodShare = _hasImproved ? 1 : Math.Max(_neighbourhoodShare * Fading, LeastShare);
        if (!_hasImproved) _neighbourhoods!.Resize(wasTooSmall: _suppositions.Refuted is not null);
    }

    private bool EndCores()
    {
        if (!_cores!.IsShrinking) _coreShare *= Fading;
        return _cores.End(_conflicting, _hasImproved);
    }

    private void WeighOptimisers(bool hasAssumptions)
    {
        _schedule.SetWeight(RunKind.Neighbourhood, _strategy.NeighbourhoodWeight * _neighbourhoodShare);
        if (_cores is null || (_run != RunKind.Cores && !_hasImproved && !hasAssumptions)) return;

        // A core under assumptions would not hold without them.
        double share = Math.Max(Math.Max(_coreShare, LeastShare), Math.Pow(_cores.Progress, 2));
        _schedule.SetWeight(RunKind.Cores, hasAssumptions || _cores.IsSpent ? 0 : _strategy.CoreWeight * share);
    }
}
