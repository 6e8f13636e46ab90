using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Binary branching in the model's order. A node is counted on arrival, after successful propagation.</summary>
/// <remarks>Only a left branch opens a level. Its right branch is posted in the level above.</remarks>
internal sealed class DepthFirstSearch(Store store, Brancher brancher, ObjectiveBound? objective) : SearchEngine(store)
{
    private const long FirstRestartLimit = 10;

    private Pile<Choice> _choices = new();

    /// <summary>All earlier positions of the brancher are fixed.</summary>
    private int _position;

    /// <summary>The right branches taken since the deepest open left one.</summary>
    private long _rightBranches;

    private bool _hasStarted;
    private double _restartLimit;
    private long _nextRestart = long.MaxValue;

    public Prober? Prober { get; init; }

    public ISearchTrace? Trace { get; init; }

    /// <summary>If set, search restarts with random values, and a limit on failures that grows by this factor.</summary>
    public (double Multiplier, bool Biased)? Restarts { get; init; }

    public override Outcome Next()
    {
        if (!(_hasStarted ? LeaveSolution() : Start())) return End();
        while (true)
        {
            if (++Nodes >= NodeLimit) return Outcome.NodeLimit;
            _position = brancher.FirstUnfixed(_position);
            bool isSolution = _position == brancher.Variables.Length;
            Trace?.Node(isSolution);
            if (isSolution) return Outcome.Solution;

            Atom decision = brancher.Decision(brancher.Select(_position));
            _choices.Push(new Choice(decision, _position, _rightBranches));
            _rightBranches = 0;
            Store.PushLevel();
            Trace?.Branch(decision, isLeft: true);
            if (!Follow(decision) && !Backtrack()) return End();
        }
    }

    private bool Start()
    {
        _hasStarted = true;
        if (Restarts is null) return true;
        Store.PushLevel();
        return Restart();
    }

    private bool LeaveSolution()
    {
        if (objective is not null)
        {
            // Another value of an auxiliary variable may be better, so none is skipped.
            objective.Tighten(Store);
            return Backtrack();
        }
        if (Restarts is not null) return false;
        while (_choices.Count > 0 && _choices[_choices.Count - 1].Position >= brancher.FirstAuxiliary) Undo();
        return Backtrack();
    }

    /// <summary>Takes right branches, from the deepest, until one survives. False if none is left.</summary>
    private bool Backtrack()
    {
        while (_choices.Count > 0 && !Store.IsInterrupted)
        {
            if (Failures >= _nextRestart) return Restart();
            Atom decision = Undo();
            _rightBranches++;
            Trace?.Branch(decision, isLeft: false);
            if (objective is not null) Store.Schedule(objective);
            if (Follow(!decision)) return true;
        }
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Follow(Atom branch)
    {
        if (Store.Decide(branch) && Store.Propagate() && (Prober is null || Prober.Run())) return true;
        Failures++;
        brancher.NoteFailure(branch.Variable);
        return false;
    }

    /// <summary>Leaves the deepest left branch, and gives its decision.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Atom Undo()
    {
        if (Trace is not null)
        {
            LeaveRightBranches();
            Trace.Leave(isLeft: true);
        }
        Store.BacktrackTo(Store.Level - 1);
        ref Choice choice = ref _choices.Pop();
        (_position, _rightBranches) = (choice.Position, choice.RightBranches);
        return choice.Decision;
    }

    private bool Restart()
    {
        while (_choices.Count > 0) Undo();
        LeaveRightBranches();
        Store.BacktrackTo(Store.Level - 1);
        Store.PushLevel();
        _position = 0;

        (double multiplier, bool biased) = Restarts!.Value;
        _restartLimit = Math.Clamp(_restartLimit * multiplier, FirstRestartLimit, long.MaxValue / 2);
        _nextRestart = Failures + (long)_restartLimit;
        brancher.Randomise(biased);
        Trace?.Restart((long)_restartLimit);
        if (objective is not null) Store.Schedule(objective);
        return Store.Propagate();
    }

    private Outcome End()
    {
        LeaveRightBranches();
        return Store.IsInterrupted ? Outcome.Interrupted : Outcome.Exhausted;
    }

    private void LeaveRightBranches()
    {
        for (; Trace is not null && _rightBranches > 0; _rightBranches--) Trace.Leave(isLeft: false);
    }

    private readonly record struct Choice(Atom Decision, int Position, long RightBranches);
}
