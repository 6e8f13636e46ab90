using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Search;

/// <summary>Vigil's own order: the most active variable, towards its value in the best solution or else its last one.</summary>
/// <remarks>Variables that no conflict has named are left to the model's order.</remarks>
internal sealed class FreeBrancher
{
    private const long NoValue = long.MinValue;

    private readonly Store _store;
    private readonly Strategy _strategy;
    private readonly ActivityHeap _heap;
    private readonly long[] _saved, _bumpedAt;
    private readonly Atom[] _pivots;
    private long _conflicts, _orderedConflicts, _nextRestart, _runs;
    private bool _isOrdered = true, _hasBest, _isEnumerating;

    public FreeBrancher(Store store, Brancher brancher, ObjectiveBound? objective, Strategy strategy)
    {
        (_store, _strategy) = (store, strategy);
        _heap = new ActivityHeap(store.VariableCount, strategy.Decay);
        Array.Fill(_saved = new long[store.VariableCount], NoValue);
        _bumpedAt = new long[store.VariableCount];
        _pivots = new Atom[store.VariableCount];
        _nextRestart = strategy.RestartUnit;
    }

    public void Suggest(Atom atom)
    {
        if (atom.Kind != AtomKind.NotEqual) _saved[atom.Variable] = atom.Value;
    }

    public bool TryChoose(out Atom decision)
    {
        decision = default;
        if (_isOrdered || _isEnumerating) return false;
        while (_heap.Count > 0 && _store.IsFixed(_heap.Top)) _heap.RemoveTop();
        if (_heap.Count == 0) return false;

        int x = _heap.Top;
        long min = _store.Min(x), max = _store.Max(x), value = _saved[x] == NoValue ? min : _saved[x];
        Atom split = _pivots[x];
        if (_store.IsTrue(split) || _store.IsFalse(split)) split = Atom.AtMost(x, min + ((max - min) >> 1));
        decision = split.HoldsFor(value) ? split : !split;
        return true;
    }

    public void NoteConflict(ConflictAnalyzer conflict)
    {
        _conflicts++;
        _isEnumerating = false;
        if (_isOrdered) _orderedConflicts++;
        foreach (Atom atom in conflict.Involved)
        {
            int x = atom.Variable;
            if (_bumpedAt[x] == _conflicts) continue;
            (_bumpedAt[x], _pivots[x]) = (_conflicts, atom);
            _heap.Bump(x);
            _heap.Add(x);
        }
        _heap.Decay();
    }

    /// <summary>Hears that the log is about to be cut to this length.</summary>
    public void NoteBacktrack(int length)
    {
        EventLog log = _store.Log!;
        for (int position = length; position < log.Count; position++)
        {
            int x = log[position].Fact.Variable;
            if (!_store.IsFixed(x)) continue;
            if (!_hasBest) _saved[x] = _store.Min(x);
            if (_heap.IsActive(x)) _heap.Add(x);
        }
    }

    public void NoteImprovement()
    {
        _hasBest = true;
        for (int x = 0; x < _saved.Length; x++) _saved[x] = _store.Min(x);
    }

    /// <summary>Until the next conflict the model's order will do, and it is the cheapest.</summary>
    public void NoteEnumerated() => _isEnumerating = true;

    public void StopEnumerating() => _isEnumerating = false;

    /// <summary>Starts a new run if this one is over.</summary>
    public bool TryRestart()
    {
        if (_conflicts < _nextRestart) return false;
        _isOrdered = _orderedConflicts < _strategy.OrderShare * _conflicts;
        _nextRestart = _conflicts + (_strategy.RestartUnit * Luby(++_runs));
        return true;
    }

    /// <summary>1, 1, 2, 1, 1, 2, 4, ... (Luby, Sinclair and Zuckerman 1993).</summary>
    private static long Luby(long index)
    {
        while (!long.IsPow2(index + 1)) index -= (1L << (int)long.Log2(index)) - 1;
        return (index + 1) / 2;
    }
}
