using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

// Running propagators: activation, the queue, and the loop that reaches the fixed point.
internal sealed partial class Store
{
    private readonly SatisfyingSet _satisfyingSet = new();
    private Pile<Propagator> _propagators = new();
    private Agenda _agenda = new();
    private int _running;
    private volatile bool _isInterrupted;

    public long Propagations { get; private set; }

    /// <summary>Whether each propagator's calls are counted, which writes to memory that search otherwise only reads.</summary>
    public bool CountsWakes { get; set; }

    public long SatisfyingSetCalls { get; set; }

    public long DisentailmentChecks { get; set; }

    /// <summary>Once this is true, a false result of <see cref="Propagate"/> proves nothing.</summary>
    public bool IsInterrupted => _isInterrupted;

    /// <summary>After a failure, the propagator that found it; null if a decision failed.</summary>
    public Propagator? Culprit => _running > 0 ? _propagators[_running] : null;

    /// <summary>All propagators, children included, in order of creation.</summary>
    public ReadOnlySpan<Propagator> Propagators => _propagators.Span[1..];

    public Propagator PropagatorWithId(int id) => _propagators[id];

    /// <summary>Makes propagation return false from now on. Any thread may call it.</summary>
    public void Interrupt() => _isInterrupted = true;

    public int Register(Propagator propagator)
    {
        _agenda.Add(propagator.Cost);
        return _propagators.Push(propagator);
    }

    public bool IsAsleep(Propagator propagator) => _agenda.IsAsleep(propagator.Id);

    /// <summary>Enforces the propagator's constraint until this level is undone. False if it fails at once.</summary>
    public bool Activate(Propagator propagator)
    {
        int caller = _running;
        _running = propagator.Id;
        if (Level > 0) _undos.Push((Undo.Deactivate, propagator.Id));
        propagator.ActivatedAt = Level > 0 && Log != null ? Log.Count : Propagator.AtRoot;
        Propagations++;
        if (!propagator.Activate(this)) return false;
        _running = caller;
        return true;
    }

    /// <summary>Spares the propagator all calls until this level is undone. Its active children go on. It returns true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Sleep(Propagator propagator)
    {
        _agenda.Sleep(propagator.Id);
        if (Level > 0) _undos.Push((Undo.WakeUp, propagator.Id));
        return true;
    }

    /// <summary>
    /// Has <see cref="Propagator.Propagate"/> called once, after all events and cheaper propagators. It returns true.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Schedule(Propagator propagator)
    {
        _agenda.Enqueue(propagator.Id, propagator.Cost);
        return true;
    }

    /// <summary>
    /// Asks a child for a satisfying set. The result is null if there is none, and is valid until the next call.
    /// </summary>
    public SatisfyingSet? FindSatisfyingSet(Propagator child)
    {
        SatisfyingSetCalls++;
        _satisfyingSet.Count = 0;
        return child.FindSatisfyingSet(this, _satisfyingSet) ? _satisfyingSet : null;
    }

    /// <summary>Runs propagators to their fixed point. After false, the caller must backtrack.</summary>
    public bool Propagate()
    {
        while (!_isInterrupted)
        {
            if (_announced < _oldDomains.Count && _oldDomains.Count - _read <= _readersPatience)
            {
                if (!Announce(in _oldDomains[_announced++])) return false;
            }
            else if (_read < _oldDomains.Count)
            {
                _running = _reader!.Id;
                Propagations++;
                if (!_reader.Propagate(this)) return false;
            }
            else if (_newHoles.Count > 0)
            {
                if (!AnnounceHole(_newHoles.Pop())) return false;
            }
            else
            {
                int next = _agenda.Dequeue();
                if (next == 0) return true;
                if (_agenda.IsAsleep(next)) continue;
                _running = next;
                Propagations++;
                Propagator propagator = _propagators[next];
                if (CountsWakes) propagator.Wakes++;
                if (!propagator.Propagate(this)) return false;
            }
        }
        return false;
    }

    private void DropPendingWork()
    {
        for (int id = _agenda.Dequeue(); id != 0;) id = _agenda.Dequeue();
        _newHoles.Count = 0;
    }
}
