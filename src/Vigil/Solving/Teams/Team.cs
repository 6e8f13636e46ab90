using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using Vigil.Search;

namespace Vigil.Solving.Teams;

/// <summary>The workers of one search. The caller's thread is the first, and each other has a thread of its own.</summary>
/// <remarks>
/// A worker searches with no lock and no shared memory. It comes back to the team at a solution, at the end of its subproblem, or
/// at its node limit, which the team lowers to recall it. A solution is read from the worker's own store, while it waits.
/// </remarks>
internal sealed partial class Team : IDisposable
{
    private const int StackBytes = 16 << 20;

    private readonly object _gate = new();
    private readonly List<Worker> _workers = [];
    private readonly List<Thread> _threads = [];
    private readonly CancellationTokenSource _dismissal;
    private readonly Func<int, CancellationToken, SearchSetup> _compile;
    private readonly Worker _first;
    private readonly int _size;
    private ExceptionDispatchInfo? _fault;

    /// <summary>Set once a limit or an interruption has ended the search.</summary>
    private Outcome? _end;

    /// <summary>While it is set, no worker starts.</summary>
    private bool _isHeld = true;
    private bool _isPauseWanted, _isCounting, _isAloneAtSolution;

    /// <param name="size">The number of workers.</param>
    /// <param name="compile">Compiles the model for the worker with a number, from 0.</param>
    /// <param name="stop">Interrupts all.</param>
    public Team(int size, Func<int, CancellationToken, SearchSetup> compile, CancellationToken stop)
    {
        (_size, _compile, _dismissal) = (size, compile, CancellationTokenSource.CreateLinkedTokenSource(stop));
        Shown = _first = new Worker(compile(0, stop));
        _workers.Add(_first);
        _nodesLeft = Math.Max(0, _first.Search.NodeLimit - 1);
    }

    public SearchSetup First => _first.Setup;

    /// <summary>The worker whose store the caller sees.</summary>
    public Worker Shown { get; private set; }

    public long Solutions { get; private set; }

    /// <summary>Brings the first worker to the root's fixed point and starts the others. Null if search can go on.</summary>
    /// <param name="paths">What to search; null for all.</param>
    public Outcome? Start(IEnumerable<Step[]>? paths)
    {
        foreach (Step[] path in paths ?? [[]]) _pool.Enqueue(path);
        if (!First.Preprocess())
        {
            if (First.Store.IsInterrupted) return Outcome.Interrupted;
            _pool.Clear();
            return Outcome.Exhausted;
        }
        Join(_first);
        if (_size == 1 && paths is null)
        {
            _pool.Clear();
            _first.State = WorkerState.Ready;
        }
        if (_size > 1 && _first.Search is LearningSearch && _pool.Count == 1) _race = _pool.Dequeue();
        for (int number = 1; number < _size; number++)
        {
            int helper = number;
            var thread = new Thread(() => Help(helper), StackBytes) { IsBackground = true, Name = "Vigil worker" };

            // Starting fails when memory is short, and only a started thread can be joined.
            thread.Start();
            _threads.Add(thread);
        }
        return null;
    }

    /// <summary>Searches on to a solution or an end. Null if it has paused, and then no worker is running.</summary>
    /// <param name="counts">Whether workers may pass solutions by, and only count them.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome? Next(bool counts)
    {
        if (!_isAloneAtSolution || counts) return NextTogether(counts);

        // A worker that is alone goes from one solution to the next without the lock.
        Outcome outcome = _first.Search.Next();
        if (outcome != Outcome.Solution) return EndSolitude(outcome);
        Solutions++;
        return Outcome.Solution;
    }

    private Outcome? EndSolitude(Outcome outcome)
    {
        lock (_gate) Report(_first, outcome, passed: 0);
        return NextTogether(counts: false);
    }

    private Outcome? NextTogether(bool counts)
    {
        lock (_gate)
        {
            ReleaseShown();
            (_isHeld, _isCounting) = (_isPauseWanted, counts);
            Monitor.PulseAll(_gate);
        }
        while (true)
        {
            lock (_gate)
            {
                for (; ; Monitor.Wait(_gate))
                {
                    _fault?.Throw();
                    if (!_isPauseWanted && TryShow()) return Outcome.Solution;
                    if (TryStart(_first)) break;
                    if (Count(WorkerState.Running) > 0) continue;
                    if (IsFinished) return Outcome.Exhausted;
                    if (!_isPauseWanted && _end is null) continue;
                    if (!_isPauseWanted) return _end;
                    _isPauseWanted = false;
                    return null;
                }
            }
            Run(_first);
        }
    }

    /// <summary>Has <see cref="Next"/> return soon. Any thread may call it.</summary>
    public void Pause()
    {
        lock (_gate)
        {
            _isPauseWanted = _isHeld = true;
            RecallAll();
        }
    }

    /// <summary>Stops all workers, and gives what is left to search, with the solutions that the caller has not seen.</summary>
    public List<Step[]> Rest()
    {
        lock (_gate)
        {
            _isHeld = true;
            RecallAll();
            while (Count(WorkerState.Running) > 0 && _fault is null) Monitor.Wait(_gate);
            _fault?.Throw();
            ReleaseShown();
            if (_race is not null) return [_race];
            foreach (Worker worker in _workers.Where(worker => worker is { State: WorkerState.Ready, IsAtSolution: true }))
            {
                worker.IsAtSolution = false;
                if (!worker.Search.Pass()) worker.State = WorkerState.Idle;
            }
            return [.. _workers.Where(worker => worker.State != WorkerState.Idle)
                .Select(worker => worker.Search.Rest()), .. _pool];
        }
    }

    /// <summary>A figure of each worker. Those that are running may be a little further.</summary>
    public T[] Each<T>(Func<Worker, T> figure)
    {
        lock (_gate) return [.. _workers.Select(figure)];
    }

    public long Sum(Func<SearchSetup, long> counter)
    {
        long sum = 0;
        lock (_gate)
        {
            foreach (Worker worker in _workers) sum += counter(worker.Setup);
        }
        return sum;
    }

    /// <summary>Ends the threads, and waits for them.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            if (_isDisposed) return;
            _isDisposed = true;
            Monitor.PulseAll(_gate);
        }
        _dismissal.Cancel();
        foreach (Thread thread in _threads) thread.Join();
        _dismissal.Dispose();
    }

    private void Help(int number)
    {
        try
        {
            var worker = new Worker(_compile(number, _dismissal.Token));
            if (!worker.Setup.Preprocess()) return;
            lock (_gate)
            {
                Join(worker);
                _workers.Add(worker);
                RecallAll();
            }
            while (WaitForWork(worker)) Run(worker);
        }
        catch (Exception fault)
        {
            lock (_gate)
            {
                (_fault, _isHeld) = (_fault ?? ExceptionDispatchInfo.Capture(fault), true);
                RecallAll();
            }
        }
    }

    private bool WaitForWork(Worker worker)
    {
        lock (_gate)
        {
            while (!_isDisposed && !TryStart(worker)) Monitor.Wait(_gate);
            return !_isDisposed;
        }
    }

    private void Run(Worker worker)
    {
        SearchEngine search = worker.Search;
        bool passes = _isCounting && !worker.IsRacing && !First.IsOptimising;
        long passed = 0;
        Outcome outcome;
        while ((outcome = search.Next()) == Outcome.Solution && passes) passed++;
        lock (_gate) Report(worker, outcome, passed);
    }
}
