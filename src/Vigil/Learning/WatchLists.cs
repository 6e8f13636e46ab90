using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>A clause to visit when a literal becomes false.</summary>
/// <param name="Blocker">A literal of the clause. While it is true, the clause need not be read.</param>
/// <param name="Clause">The clause; complemented if it has two literals, so that the blocker is all the rest.</param>
internal record struct Watcher(int Blocker, int Clause);

/// <summary>
/// Each literal's watchers, all in one array. A list that is full moves to the end, and <see cref="Clear"/> closes the gaps.
/// </summary>
internal struct WatchLists()
{
    private Watcher[] _watchers = new Watcher[16];
    private Pile<(int Start, int Count, int Capacity)> _lists = new();
    private int _end;

    /// <summary>A literal's watchers, valid until the next <see cref="Add"/>.</summary>
    public readonly Span<Watcher> this[int literal]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref _watchers.At(_lists[literal].Start), _lists[literal].Count);
    }

    public readonly bool HasAny(int literal) => literal < _lists.Count && _lists[literal].Count > 0;

    /// <summary>Makes lists for all literals below the limit.</summary>
    public void Cover(int limit)
    {
        while (_lists.Count < limit) _lists.Push(default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int literal, Watcher watcher)
    {
        ref (int Start, int Count, int Capacity) list = ref _lists[literal];
        if (list.Count == list.Capacity) Move(ref list);
        _watchers.At(list.Start + list.Count++) = watcher;
    }

    public readonly void Truncate(int literal, int count) => _lists[literal].Count = count;

    /// <summary>Empties every list, and leaves it room for as many as it had.</summary>
    public void Clear()
    {
        _end = 0;
        foreach (ref (int Start, int Count, int Capacity) list in _lists.Span)
        {
            list = (_end, 0, list.Count);
            _end += list.Capacity;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Move(ref (int Start, int Count, int Capacity) list)
    {
        int start = _end, capacity = Math.Max(2, 2 * list.Capacity);
        _end += capacity;
        if (_end >= _watchers.Length) Array.Resize(ref _watchers, _end + (_end >> 1));
        Array.Copy(_watchers, list.Start, _watchers, start, list.Count);
        (list.Start, list.Capacity) = (start, capacity);
    }
}
