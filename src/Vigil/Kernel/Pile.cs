using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vigil.Kernel;

/// <summary>A growing array that lives inside its owner and keeps its capacity, so that search stops allocating.</summary>
internal struct Pile<T>()
{
    private T[] _items = [];

    /// <summary>The number of items. Lower it to drop the last ones.</summary>
    public int Count;

    public readonly bool IsFull => Count == _items.Length;

    public readonly Span<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert((uint)Count <= (uint)_items.Length);
            return MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(_items), Count);
        }
    }

    public readonly ref T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            Debug.Assert(index < Count);
            return ref _items.At(index);
        }
    }

    /// <summary>Adds an item and returns its index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Push(in T item)
    {
        int index = Count;
        if (index == _items.Length) Grow();
        Count = index + 1;
        _items.At(index) = item;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Pop() => ref _items.At(--Count);

    /// <summary>Free slots after the last item. Raise <see cref="Count"/> to keep what is written there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> RoomFor(int more)
    {
        while (Count + more > _items.Length) Grow();
        return MemoryMarshal.CreateSpan(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_items), Count), more);
    }

    /// <summary>Makes room for this many more items at once. Growing by steps would leave large arrays as garbage.</summary>
    public void Reserve(int more) => Array.Resize(ref _items, Math.Max(_items.Length, Count + more));

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Grow() => Array.Resize(ref _items, Math.Max(2, 2 * _items.Length));
}
