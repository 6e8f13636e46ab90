using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

// The trail: what each level changed, so that backtracking costs as much as the changes did.
internal sealed partial class Store
{
    /// <summary>Old domains. Those from <see cref="_announced"/> on are also the queue of events.</summary>
    private Pile<Domain> _oldDomains = new();
    private int _announced;

    /// <summary>Old domains of variables that were fixed with no event.</summary>
    private Pile<Domain> _unheardDomains = new();
    private Pile<(int Cell, long Value)> _oldCells = new();
    private Pile<(Undo Action, int Subject)> _undos = new();
    private Pile<(int Domains, int Unheard, int Cells, int Undos, int Log, int Unfixed)> _levels = new();

    private enum Undo { WakeUp, Deactivate, Unsubscribe }

    /// <summary>The number of open levels. Changes at level 0 are permanent.</summary>
    public int Level => _levels.Count;

    /// <summary>Adds <paramref name="count"/> consecutive numbers that backtracking restores, and returns the first.</summary>
    public int NewCell(long value, int count = 1)
    {
        for (int i = 0; i < count; i++) _cells.Push(value);
        return _cells.Count - count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void SetCell(int cell, long value)
    {
        ref long current = ref _cells[cell];
        if (Level > 0) _oldCells.Push((cell, current));
        current = value;
    }

    /// <summary>Opens a level. Propagation must have reached its fixed point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PushLevel() =>
        _levels.Push((_oldDomains.Count, _unheardDomains.Count, _oldCells.Count, _undos.Count, Log?.Count ?? 0, UnfixedCount));

    /// <summary>Undoes all above <paramref name="level"/>, which must be below the current one.</summary>
    public void BacktrackTo(int level)
    {
        (int domains, int unheard, int cells, int undos, int log, UnfixedCount) = _levels[level];
        _levels.Count = level;

        Span<Domain> changed = _oldDomains.Span[domains..];
        Span<Domain> current = _domains.Span;
        foreach (ref Domain old in _unheardDomains.Span[unheard..]) current.At(old.Owner) = old;
        _unheardDomains.Count = unheard;
        for (int i = changed.Length - 1; i >= 0; i--) current.At(changed[i].Owner) = changed[i];
        _oldDomains.Count = _announced = domains;
        if (_reader is not null) _read = domains;

        while (_oldCells.Count > cells)
        {
            (int cell, long value) = _oldCells.Pop();
            _cells[cell] = value;
        }
        while (_undos.Count > undos)
        {
            (Undo action, int subject) = _undos.Pop();
            if (action == Undo.WakeUp) _agenda.WakeUp(subject);
            else if (action == Undo.Deactivate) ReleaseWatches(_propagators[subject]);
            else Unsubscribe(subject);
        }
        DropPendingWork();
        Log?.Truncate(log);
    }

    /// <summary>
    /// Keeps the domain for backtracking, and queues its event. Changes before the announcement share one entry.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Save(ref Domain domain)
    {
        if (domain.Owner < 0) return;
        if (_oldDomains.IsFull) MakeRoomOnTrail();
        _oldDomains.Push(domain);
        domain.Owner = ~domain.Owner;
    }

    /// <summary>Keeps only each variable's oldest entry of this level, so that slow convergence takes no memory.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MakeRoomOnTrail()
    {
        int start = Level == 0 ? 0 : _levels[Level - 1].Domains, kept = start, count = _oldDomains.Count;
        int end = Math.Min(_announced, _read);
        if (Level > 0)
        {
            Span<Domain> announced = _oldDomains.Span[start..end];
            const int Seen = 1 << 30;
            foreach (Domain old in announced)
            {
                ref int owner = ref _domains[old.Owner].Owner;
                if (owner != old.Owner && owner != ~old.Owner) continue;
                owner ^= Seen;
                _oldDomains[kept++] = old;
            }
            foreach (Domain old in announced[..(kept - start)]) _domains[old.Owner].Owner ^= Seen;
        }
        _oldDomains.Span[end..].CopyTo(_oldDomains.Span[kept..]);
        _oldDomains.Count -= end - kept;
        if (_reader is not null) _read -= end - kept;
        _announced -= end - kept;
        if (2 * _oldDomains.Count >= count) _oldDomains.Grow();
    }
}
