using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Search;

/// <summary>Conflict-driven search: it learns a clause from each failure, and jumps back to where that propagates.</summary>
/// <remarks>
/// Every clause follows from the model and the objective's bound alone, so it outlasts assumptions and solutions.
/// </remarks>
internal sealed partial class LearningSearch : SearchEngine
{
    private readonly Brancher _brancher;
    private readonly ObjectiveBound? _objective;
    private readonly ObjectiveProbe? _probe;
    private readonly CostSum? _cost;
    private readonly FreeBrancher? _free;
    private readonly ConflictAnalyzer _analyzer;
    private readonly GuidingPath _path = new();
    private readonly Func<long, long>? _failuresOfRun;
    private long _run = 1, _endOfRun;
    private ValueHints _hints;
    private Pile<Level> _levels = new();

    /// <summary>All earlier positions of the brancher are fixed.</summary>
    private int _position;
    private bool _isAtSolution, _isRefuted;

    public LearningSearch(
        Store store, ClauseStore clauses, Brancher brancher, ObjectiveBound? objective, ModelShape shape, Strategy strategy)
        : base(store)
    {
        (Clauses, _brancher, _objective, _cost) = (clauses, brancher, objective, shape.Cost);
        _analyzer = new ConflictAnalyzer(store, clauses);
        _free = strategy.IsFree ? new FreeBrancher(store, shape, objective, strategy) : null;
        _probe = objective is null ? null : new ObjectiveProbe(store, objective, strategy.SmallStepsBeforeProbing);
        _hints = new ValueHints(store);
        _failuresOfRun = strategy.FailuresOfRun;
        _endOfRun = _failuresOfRun?.Invoke(_run) ?? long.MaxValue;
    }

    public ClauseStore Clauses { get; }

    /// <summary>Is shown each learned nogood: atoms that no solution, or no better one, has all of.</summary>
    public Action<ReadOnlySpan<Premise>>? OnLearned { get; set; }

    /// <summary>Has search try these atoms first, until it has a solution or they have cost too many failures.</summary>
    public void Hint(ReadOnlySpan<Atom> atoms)
    {
        _hints = new ValueHints(Store, atoms.ToArray());
        foreach (Atom atom in atoms) _free?.Activity.Suggest(atom);
    }

    public override Outcome Next()
    {
        if (_isRefuted || (_isAtSolution && !LeaveSolution())) return Outcome.Exhausted;
        while (true)
        {
            if (!Store.Propagate())
            {
                if (Store.IsInterrupted) return Outcome.Interrupted;
                if (!Learn()) return Outcome.Exhausted;
                continue;
            }
            if (Store.Level == 0) _objective?.NoteRoot(Store);
            if (Clauses.IsFull) Clauses.Forget(Store.Log!);
            if (Store.Level < _path.Count)
            {
                if (!FollowPath()) return Outcome.Exhausted;
                continue;
            }
            if (Failures >= _endOfRun)
            {
                _endOfRun = Failures + _failuresOfRun!(++_run);
                BacktrackTo(_path.Count);
                continue;
            }

            bool hasChosen = TryChoose(out Atom decision);
            if (_free is { IsRunOver: true })
            {
                if (!StartNextRun(_free)) return Outcome.Exhausted;
                continue;
            }
            if (++Nodes >= NodeLimit) return Outcome.NodeLimit;
            _isAtSolution = !hasChosen && !TryChooseInOrder(out decision);
            if (_isAtSolution) return Outcome.Solution;
            Decide(AsBound(decision));
        }
    }

    /// <summary>False if it has become clear that no better solution is left.</summary>
    private bool StartNextRun(FreeBrancher free)
    {
        free.Harvest(_analyzer);
        BacktrackTo(_path.Count);
        _isRefuted = !free.Restart(hasAssumptions: _path.Count > 0);
        return !_isRefuted;
    }

    /// <summary>False if the decision is left to the model's order.</summary>
    private bool TryChoose(out Atom decision)
    {
        // A core is read from the decisions, so nothing may come before its suppositions.
        if (_free is { SeeksCore: true }) return _free.TryChoose(out decision);
        return _hints.TryChoose(out decision)
            || (Store.Level == _path.Count && _probe?.TryChoose(out decision) == true)
            || _free?.TryChoose(out decision) == true;
    }

    private bool TryChooseInOrder(out Atom decision)
    {
        decision = default;
        _position = _brancher.FirstUnfixed(_position);
        if (_position == _brancher.Variables.Length) return false;
        decision = _brancher.Decision(_brancher.Select(_position));
        if (_free is not null) decision = _free.Guide(decision);
        return true;
    }

    /// <summary>An end of a domain as a bound, which makes for more general clauses than its value.</summary>
    private Atom AsBound(Atom decision)
    {
        (int x, long value) = (decision.Variable, decision.Value);
        if (decision.Kind != AtomKind.Equal) return decision;
        return value == Store.Min(x) ? Atom.AtMost(x, value) : value == Store.Max(x) ? Atom.AtLeast(x, value) : decision;
    }

    /// <summary>Opens a level with an atom that is not false.</summary>
    private void Decide(Atom decision)
    {
        _levels.Push(new Level(decision, _position, Store.Log!.Count));
        Store.PushLevel();
        Store.Decide(decision);
    }

    /// <summary>Learns from a failure. False if the model has no solution left.</summary>
    private bool Learn()
    {
        Failures++;
        _isRefuted = Store.Level == 0 || !_analyzer.Analyze();
        if (_isRefuted) return false;

        OnLearned?.Invoke(_analyzer.Nogood);
        _brancher.NoteFailure();
        _free?.NoteConflict(_analyzer.Involved);
        _probe?.NoteConflict();
        _hints.NoteConflict();
        BacktrackTo(_analyzer.BackjumpLevel);
        Clauses.Learn(Store, _analyzer.Nogood, _analyzer.Glue);
        return true;
    }

    private void BacktrackTo(int level)
    {
        if (level >= Store.Level) return;
        _free?.Activity.NoteBacktrack(_levels[level].LogStart);
        _position = _levels[level].Position;
        _levels.Count = level;
        Store.BacktrackTo(level);
    }

    private readonly record struct Level(Atom Decision, int Position, int LogStart);
}
