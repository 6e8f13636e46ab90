using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vigil.Kernel;

/// <summary>Many fixed lists, one after another in a single array.</summary>
internal readonly struct Runs<T>
{
    private readonly int[] _starts;
    private readonly T[] _items;

    private Runs(int[] starts, T[] items) => (_starts, _items) = (starts, items);

    public int Count => _starts.Length - 2;

    /// <summary>The items of all runs. A run's first is at <see cref="StartOf"/>.</summary>
    public T[] Items => _items;

    public int[] Starts => _starts;

    public ReadOnlySpan<T> this[int run]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(in FirstOf(run), StartOf(run + 1) - StartOf(run));
    }

    /// <param name="count">The number of runs.</param>
    /// <param name="addAll">Is called twice, to count and then to fill, and must add the same items both times.</param>
    public static Runs<T> Gather(int count, Action<Builder> addAll)
    {
        var builder = new Builder(new int[count + 2]);
        addAll(builder);
        for (int i = 1; i < builder.Ends.Length; i++) builder.Ends[i] += builder.Ends[i - 1];
        builder.Items = new T[builder.Ends[^1]];
        addAll(builder);
        return new Runs<T>(builder.Ends, builder.Items);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int StartOf(int run) => _starts.At(run);

    /// <summary>Where the run starts, even if it is empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref readonly T FirstOf(int run) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_items), StartOf(run));

    internal sealed class Builder(int[] ends)
    {
        public int[] Ends { get; } = ends;

        public T[]? Items { get; set; }

        public void Add(int run, T item)
        {
            if (Items is null) Ends[run + 2]++;
            else Items[Ends[run + 1]++] = item;
        }
    }
}
