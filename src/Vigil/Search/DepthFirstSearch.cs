using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Binary branching in the model's order. A node is counted on arrival, after successful propagation.</summary>
/// <remarks>Only a left branch opens a level. Its right branch is posted in the level above.</remarks>
internal sealed partial class DepthFirstSearch(Store store, Brancher brancher, ObjectiveBound? objective) : SearchEngine(store)
{
    private const long FirstRestartLimit = 10;

    private Pile<Choice> _choices = new();

    /// <summary>All earlier positions of the brancher are fixed.</summary>
    private int _position;

    /// <summary>
    /// The right branches on the way to the current node. Those from <see cref="_firstRight"/> follow the last left one.
    /// </summary>
    private Pile<Atom> _rights = new();
    private int _firstRight;

    /// <summary>The right branches of this many choices, from the root, belong to other searches.</summary>
    private int _givenAway;

    private Place _place;
    private bool _isExhausted;
    private double _restartLimit;
    private long _runs, _nextRestart = long.MaxValue;

    private enum Place { Start, Entering, AtNode, AtSolution, Ended }

    public Prober? Prober { get; init; }

    public ISearchTrace? Trace { get; init; }

    /// <summary>If set, search restarts with random values, and a limit on failures that grows by this factor.</summary>
    public (double Multiplier, bool Biased)? Restarts { get; init; }

    /// <summary>If set, search restarts in its own order, and this gives the failures of each run by its number from 1.</summary>
    /// <remarks>It stops restarting once a part of the tree must not be searched again.</remarks>
    public Func<long, long>? FailuresOfRun { get; init; }

    public override Outcome Next()
    {
        if (!(_place == Place.AtSolution ? LeaveSolution() : Resume())) return End();
        while (true)
        {
            if (++Nodes >= NodeLimit)
            {
                _place = Place.AtNode;
                return Outcome.NodeLimit;
            }
            _position = brancher.FirstUnfixed(_position);
            bool isSolution = _position == brancher.Variables.Length;
            Trace?.Node(isSolution);
            if (isSolution) return Outcome.Solution;

            Atom decision = brancher.Decision(brancher.Select(_position));
            Open(decision);
            Trace?.Branch(decision, isLeft: true);
            if (!Follow(decision) && (Store.IsInterrupted || !Backtrack())) return End();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Open(Atom decision)
    {
        _choices.Push(new Choice(decision, _position, _firstRight));
        _firstRight = _rights.Count;
        Store.PushLevel();
    }

    private bool Resume()
    {
        (Place place, _place) = (_place, Place.AtSolution);
        if (place == Place.Entering) return FollowEntered();
        if (place != Place.Start || (Restarts is null && FailuresOfRun is null)) return place != Place.Ended;
        Store.PushLevel();
        return Restart();
    }

    private bool LeaveSolution()
    {
        brancher.NoteSolution();
        if (objective is not null)
        {
            // Another value of an auxiliary variable may be better, so none is skipped.
            objective.Tighten(Store);
            return Backtrack();
        }
        if (Restarts is not null) return Exhaust();
        _nextRestart = long.MaxValue;
        while (_choices.Count > _givenAway && _choices[_choices.Count - 1].Position >= brancher.FirstAuxiliary) Undo();
        return Backtrack();
    }

    /// <summary>
    /// Takes right branches, from the deepest, until one survives. False if none is left, or on an interruption.
    /// </summary>
    private bool Backtrack()
    {
        while (_choices.Count > _givenAway)
        {
            if (Failures >= _nextRestart) return Restart();
            Atom decision = Undo();
            if (((_rights.Count - _firstRight) & (LongRun - 1)) == LongRun - 1 && Trace is null) Condense(decision.Variable);
            _rights.Push(!decision);
            Trace?.Branch(decision, isLeft: false);
            if (objective is not null) Store.Schedule(objective);
            if (Follow(!decision)) return true;
            if (Store.IsInterrupted) return false;
        }
        return Exhaust();
    }

    private bool Exhaust()
    {
        _isExhausted = true;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Follow(Atom branch)
    {
        if (Store.Decide(branch) && Store.Propagate() && (Prober is null || Prober.Run())) return true;
        Failures++;
        brancher.NoteFailure();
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
        (_position, _rights.Count, _firstRight) = (choice.Position, _firstRight, choice.FirstRight);
        return choice.Decision;
    }

    private bool Restart()
    {
        while (_choices.Count > 0) Undo();
        LeaveRightBranches();
        Store.BacktrackTo(Store.Level - 1);
        Store.PushLevel();
        _position = _rights.Count = 0;

        if (Restarts is (double multiplier, bool biased))
        {
            _restartLimit = Math.Clamp(_restartLimit * multiplier, FirstRestartLimit, long.MaxValue / 2);
            brancher.Randomise(biased);
        }
        else
        {
            // Nothing is learned, so runs that never grew might never finish.
            _restartLimit = Math.Max(++_runs, FailuresOfRun!(_runs));
        }
        _nextRestart = Failures + (long)_restartLimit;
        Trace?.Restart((long)_restartLimit);
        if (objective is not null) Store.Schedule(objective);
        return Store.Propagate() || (!Store.IsInterrupted && Exhaust());
    }

    private Outcome End()
    {
        LeaveRightBranches();
        _place = Place.Ended;
        return _isExhausted ? Outcome.Exhausted : Outcome.Interrupted;
    }

    private void LeaveRightBranches()
    {
        for (int i = _firstRight; Trace is not null && i < _rights.Count; i++) Trace.Leave(isLeft: false);
    }

    private readonly record struct Choice(Atom Decision, int Position, int FirstRight);
}
