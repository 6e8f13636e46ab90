using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vigil.Kernel;

/// <summary>An entry of a list: whom to tell, with what tag, and the watch that can move it, if any.</summary>
internal readonly record struct Trigger(int Propagator, int Tag, int Watch);

/// <summary>All lists of triggers, in one pool, so that a variable's triggers share cache lines.</summary>
/// <remarks>
/// The lists of variable x have the numbers <c>5x + change</c>, and those of atoms have negative ones.
/// In the pool, a fence ends each list's room. A list that reaches its fence moves to the end of the pool.
/// </remarks>
internal struct TriggerLists()
{
    public const int PerVariable = 5;

    private const int Fence = -1;

    private (int Start, int Count)[] _heads = new (int, int)[64];
    private Trigger[] _pool = [new(Fence, 0, 0)];

    /// <summary>The lists are those from <c>_first</c> up to <c>_end</c>, and list 0 is at <c>_heads[_zero]</c>.</summary>
    private int _first, _end, _zero;
    private int _poolEnd = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref (int Start, int Count) Head(int list)
    {
        Debug.Assert(list >= _first && list < _end);
        return ref _heads.At(_zero + list);
    }

    /// <summary>The trigger at an index of the pool.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ref Trigger At(int index) => ref _pool.At(index);

    /// <summary>
    /// Has bit <c>2 * change + 1</c> for each list of the variable that is not empty. The other bits mean nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly uint Occupied(int x) =>
        Vector256.GreaterThan(Vector256.LoadUnsafe(ref Head(PerVariable * x).Start), Vector256<int>.Zero)
            .ExtractMostSignificantBits()
        | ((Head((PerVariable * x) + 4).Count > 0 ? 1u : 0u) << 9);

    public void Reserve(int variables) => MakeRoom(below: _zero, above: _end + (PerVariable * variables));

    public void AddVariable()
    {
        if (_zero + _end + PerVariable > _heads.Length) MakeRoom(below: _zero, above: (2 * _end) + PerVariable);
        _end += PerVariable;
    }

    /// <summary>Adds lists for atoms, and returns the lowest of their numbers.</summary>
    public int AddAtomLists(int count)
    {
        if (_zero + _first < count) MakeRoom(below: 2 * (count - _first), above: _heads.Length - _zero);
        return _first -= count;
    }

    /// <summary>Appends a trigger, and returns its position in the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Push(int list, Trigger trigger)
    {
        ref (int Start, int Count) head = ref Head(list);
        if (At(head.Start + head.Count).Propagator == Fence) MoveToEnd(ref head, _pool, (2 * head.Count) + 1);
        At(head.Start + head.Count) = trigger;
        return head.Count++;
    }

    /// <summary>Replaces the trigger at a position with the list's last one, and returns that one's watch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int RemoveAt(int list, int position)
    {
        ref (int Start, int Count) head = ref Head(list);
        return (At(head.Start + position) = At(head.Start + --head.Count)).Watch;
    }

    /// <summary>Lays the lists out in order, with no waste. Loading leaves them scattered.</summary>
    public void Compact()
    {
        Trigger[] old = _pool;
        int size = 1;
        for (int list = _first; list < _end; list++) size += Head(list).Count + Math.Sign(Head(list).Count);
        (_pool, _poolEnd) = (new Trigger[size + (size / 4)], 1);
        _pool[0] = old[0];
        for (int list = _first; list < _end; list++)
        {
            if (Head(list).Count > 0) MoveToEnd(ref Head(list), old, Head(list).Count);
            else Head(list).Start = _poolEnd - 1;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MoveToEnd(ref (int Start, int Count) head, Trigger[] from, int room)
    {
        if (_poolEnd + room >= _pool.Length) Array.Resize(ref _pool, checked((2 * _poolEnd) + room));
        from.AsSpan(head.Start, head.Count).CopyTo(_pool.AsSpan(_poolEnd));
        head.Start = _poolEnd;
        _poolEnd += room + 1;
        _pool[_poolEnd - 1] = _pool[0];
    }

    private void MakeRoom(int below, int above)
    {
        var larger = new (int, int)[below + above];
        _heads.AsSpan(_zero + _first, _end - _first).CopyTo(larger.AsSpan(below + _first));
        (_heads, _zero) = (larger, below);
    }
}
