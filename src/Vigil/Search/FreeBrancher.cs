using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Vigil's own order: a series of runs between restarts, each of the kind that is furthest behind its share of the work.</summary>
/// <remarks>Runs on activity grow without limit, which keeps search complete though clauses are forgotten.</remarks>
internal sealed class FreeBrancher
{
    private const int Kinds = 4;
    private const double NeighbourhoodDecay = 0.95, LeastNeighbourhoodShare = 0.03;

    private readonly Store _store;
    private readonly Strategy _strategy;
    private readonly ObjectiveBound? _objective;
    private readonly Neighbourhoods? _neighbourhoods;
    private readonly double[] _weights = new double[Kinds];

    /// <summary>For each kind of run, its work divided by its weight.</summary>
    private readonly double[] _clocks = new double[Kinds];
    private readonly long[] _runs = new long[Kinds];
    private Run _run = Run.Ordered;
    private long _conflictsLeft, _workBefore;

    public FreeBrancher(Store store, ModelShape shape, ObjectiveBound? objective, Strategy strategy)
    {
        (_store, _strategy, _objective) = (store, strategy, objective);
        var random = new Random(strategy.Seed);
        bool[] isLinked = shape.Linked(store.VariableCount, store.Log!.IsTwoValued);
        Activity = new ActivityBrancher(store, isLinked, strategy.Decay, random);
        _neighbourhoods = objective is null ? null : new Neighbourhoods(store, shape, isLinked, objective, random);
        _weights[(int)Run.Active] = 1;
        _weights[(int)Run.Ordered] = strategy.OrderWeight / (shape.HasOrder ? 1 : 10);
        _weights[(int)Run.ActiveIntegers] = strategy.IntegerWeight;
        _conflictsLeft = strategy.RestartUnit / (shape.HasOrder ? 1 : 10);
        Activity.SkipsLinked = true;
    }

    private enum Run { Active, Ordered, ActiveIntegers, Neighbourhood }

    public ActivityBrancher Activity { get; }

    /// <summary>Set between a solution and the next conflict, when the model's order will do, and is the cheapest.</summary>
    public bool IsEnumerating { get; set; }

    public bool IsRunOver => _conflictsLeft <= 0 || (_run == Run.Neighbourhood && _neighbourhoods!.IsRefuted);

    private bool FollowsOrder => _run == Run.Ordered || IsEnumerating;

    /// <summary>False if the decision is left to the model's order, or the run has just turned out to be over.</summary>
    public bool TryChoose(out Atom decision)
    {
        decision = default;
        if (_run == Run.Neighbourhood && _neighbourhoods!.TryChoose(out decision)) return true;
        return !FollowsOrder && !IsRunOver && Activity.TryChoose(out decision);
    }

    /// <summary>What to decide where the model's order would take this decision.</summary>
    public Atom Guide(Atom decision) => FollowsOrder ? decision : Activity.Guide(decision);

    public void NoteConflict(ReadOnlySpan<Atom> involved)
    {
        _conflictsLeft--;
        IsEnumerating = false;
        Activity.NoteConflict(involved);
    }

    public void NoteImprovement()
    {
        Activity.NoteImprovement(_objective!);
        ref double weight = ref _weights[(int)Run.Neighbourhood];
        if (weight == 0) _clocks[(int)Run.Neighbourhood] = _clocks[(int)Run.Active];
        if (weight == 0 || _run == Run.Neighbourhood) weight = _strategy.NeighbourhoodWeight;
        StartRun();
    }

    /// <summary>Ends a run that is over, and starts the next.</summary>
    public void Restart()
    {
        _runs[(int)_run]++;
        if (_run == Run.Neighbourhood)
        {
            _neighbourhoods!.Abandon();
            ref double weight = ref _weights[(int)Run.Neighbourhood];
            weight = Math.Max(weight * NeighbourhoodDecay, _strategy.NeighbourhoodWeight * LeastNeighbourhoodShare);
        }
        StartRun();
    }

    private void StartRun()
    {
        // Choosing a neighbourhood reads every variable.
        long work = _store.Propagations - _workBefore + (_run == Run.Neighbourhood ? _store.VariableCount : 1);
        if (_weights[(int)_run] > 0) _clocks[(int)_run] += work / _weights[(int)_run];
        _workBefore = _store.Propagations;

        _run = Run.Active;
        for (int kind = 1; kind < Kinds; kind++)
        {
            if (_weights[kind] > 0 && _clocks[kind] < _clocks[(int)_run]) _run = (Run)kind;
        }
        Activity.SkipsLinked = _run != Run.ActiveIntegers;
        _conflictsLeft = _run == Run.Neighbourhood ? _strategy.NeighbourhoodConflicts : _strategy.RestartUnit * Luby(_runs[(int)_run] + 1);
        if (_run == Run.Neighbourhood) _neighbourhoods!.Start(Activity.Saved);
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman 1993).</summary>
    public static long Luby(long index)
    {
        while (!long.IsPow2(index + 1)) index -= (1L << (int)long.Log2(index)) - 1;
        return (index + 1) / 2;
    }
}
