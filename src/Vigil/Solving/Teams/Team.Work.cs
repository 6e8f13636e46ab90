using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Solving.Teams;

// Who searches what. Workers either divide the tree, where an idle one gets the highest open branch of a busy one, or they race:
// learning searches all take the same subproblem, until one has finished it or has found a solution that has no objective.
// All that is private here runs under the lock.
internal sealed partial class Team
{
    /// <summary>
    /// The nodes between two visits to the team: while a worker is idle, and while others depend on hearing of this one.
    /// </summary>
    private const long ShortTurn = 128, LongTurn = 1024;

    private readonly Queue<Step[]> _pool = [];
    private readonly ClauseExchange _exchange = new();

    /// <summary>The subproblem that all workers search, if they race.</summary>
    private Step[]? _race;
    private Incumbent? _best;
    private long _nodesLeft;
    private bool _isDisposed;

    /// <summary>Whether the best solution is one from elsewhere.</summary>
    public bool IsOutdone { get; private set; }

    private bool IsFinished => _race is null && _pool.Count == 0 && Count(WorkerState.Idle) == _workers.Count;

    /// <summary>From now on, only solutions that beat these objectives count.</summary>
    public void Beat(long[] objectives)
    {
        lock (_gate)
        {
            if (IsBetter(objectives)) (_best, IsOutdone) = (new Incumbent(objectives, Values: null), true);
            RecallAll();
        }
    }

    /// <summary>Moves the node limit of a lone worker to so many nodes from here.</summary>
    public void AllowNodes(long nodes)
    {
        _first.PaidNodes = _first.Search.Nodes;
        _first.Search.NodeLimit = _first.PaidNodes + nodes;
        _nodesLeft = nodes - 1;
        if (_first.State != WorkerState.Shown) return;
        _first.PaidNodes += _nodesLeft;
        _nodesLeft = 0;
    }

    private void Join(Worker worker)
    {
        worker.ProvenBound = worker.Setup.ProvenBound;
        if (_size > 1 && worker.Search is LearningSearch search) worker.Port = new ClauseExchange.Port(_exchange, search);
    }

    /// <summary>Gives a worker its next turn, if there is one for it.</summary>
    private bool TryStart(Worker worker)
    {
        // While others run, they may yet hand back some of the last nodes.
        if (_isHeld || _end is not null || _fault is not null || (_nodesLeft == 0 && Count(WorkerState.Running) > 0))
            return false;
        if (worker.State == WorkerState.Idle && (_race ?? (_pool.Count > 0 ? _pool.Dequeue() : null)) is Step[] path)
        {
            worker.Search.Enter(path);
            (worker.State, worker.IsRacing, worker.IsAtSolution) = (WorkerState.Ready, _race is not null, false);
        }
        if (worker.State != WorkerState.Ready) return false;

        if (worker.Known != _best) worker.Search.Beat(worker.Known = _best!);
        if (worker.IsRacing && !worker.IsAtSolution && worker.Setup.IsFree) worker.Port!.Receive();

        bool isLimited = _nodesLeft < long.MaxValue / 2;
        long turn =
            _size == 1 ? long.MaxValue / 2 : IsWorkWanted() ? ShortTurn : worker.IsRacing || isLimited ? LongTurn : 1L << 40;
        turn = Math.Min(turn, _nodesLeft);
        _nodesLeft -= turn;
        worker.PaidNodes = worker.Search.Nodes + turn;
        worker.Search.NodeLimit = worker.PaidNodes + 1;
        worker.State = WorkerState.Running;
        return true;
    }

    /// <summary>Ends a worker's turn.</summary>
    private void Report(Worker worker, Outcome outcome, long passed)
    {
        if (outcome == Outcome.NodeLimit) worker.Search.UncountNode();
        Solutions += passed;
        worker.IsAtSolution = outcome == Outcome.Solution;
        worker.State = outcome switch
        {
            Outcome.Solution => WorkerState.Found,
            Outcome.Exhausted => WorkerState.Idle,
            _ => WorkerState.Ready,
        };

        // A lone worker keeps its turn from one solution to the next.
        if (_size > 1 || outcome != Outcome.Solution) Refund(worker);
        worker.ProvenBound = worker.Setup.ProvenBound;
        worker.Port?.Send();

        if (outcome == Outcome.Interrupted) _end ??= outcome;
        if (outcome == Outcome.NodeLimit && _nodesLeft == 0 && Count(WorkerState.Running) == 0) _end ??= outcome;
        if (worker.IsRacing && _race is null) (worker.State, worker.IsRacing) = (WorkerState.Idle, false);
        else if (worker.IsRacing && outcome == Outcome.Exhausted) EndRace(worker);

        while (worker.State == WorkerState.Ready && IsWorkWanted() && worker.Search.GiveAway() is Step[] gift)
            _pool.Enqueue(gift);
        if (worker.State == WorkerState.Idle && _pool.Count == 0) RecallAll();
        Monitor.PulseAll(_gate);
    }

    private void Refund(Worker worker)
    {
        _nodesLeft += worker.PaidNodes - worker.Search.Nodes;
        worker.PaidNodes = worker.Search.Nodes;
    }

    /// <summary>Hands the caller a solution, if a worker waits at one that still counts. The first worker's come last.</summary>
    private bool TryShow()
    {
        for (int i = _workers.Count - 1; i >= 0; i--)
        {
            Worker worker = _workers[i];
            if (worker.State != WorkerState.Found) continue;
            if (worker.Setup.Objective is ObjectiveBound objective && !TryImprove(worker, objective))
            {
                Refund(worker);
                worker.State = WorkerState.Ready;
                Monitor.PulseAll(_gate);
                continue;
            }
            if (worker.IsRacing && !First.IsOptimising) EndRace(worker);
            (Shown, worker.State) = (worker, WorkerState.Shown);
            _isAloneAtSolution = _size == 1 && !First.IsOptimising;
            Solutions++;
            return true;
        }
        return false;
    }

    private void ReleaseShown()
    {
        _isAloneAtSolution = false;
        if (Shown.State != WorkerState.Shown) return;
        Refund(Shown);
        Shown.State = WorkerState.Ready;
    }

    private bool TryImprove(Worker worker, ObjectiveBound objective)
    {
        Store store = worker.Setup.Store;
        long[] objectives = Array.ConvertAll(objective.Goals, goal => store.Min(goal.Variable));
        if (!IsBetter(objectives)) return false;
        long[]? values = worker.Port is null
            ? null
            : [.. Enumerable.Range(0, store.VariableCount).Select(x => ActivityBrancher.SavedValue(store, x))];
        worker.Known = _best = new Incumbent(objectives, values);
        IsOutdone = false;
        RecallAll();
        return true;
    }

    private bool IsBetter(long[] objectives) => _best is null || First.Objective!.Beats(objectives, _best.Objectives);

    /// <summary>Leaves the subproblem to one worker. The others drop it, at once or at the end of their turn.</summary>
    private void EndRace(Worker winner)
    {
        (_race, winner.IsRacing) = (null, false);
        foreach (Worker loser in _workers.Where(worker => worker is { IsRacing: true, State: not WorkerState.Running }))
            (loser.State, loser.IsRacing) = (WorkerState.Idle, false);
        RecallAll();
    }

    private bool IsWorkWanted() => _race is null && Count(WorkerState.Idle) > _pool.Count;

    private void RecallAll()
    {
        foreach (Worker worker in _workers) worker.Recall();
        Monitor.PulseAll(_gate);
    }

    private int Count(WorkerState state)
    {
        int count = 0;
        foreach (Worker worker in _workers) count += worker.State == state ? 1 : 0;
        return count;
    }
}
