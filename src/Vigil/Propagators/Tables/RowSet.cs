using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Propagators.Tables;

/// <summary>
/// An immutable set of a table's rows. A sparse one keeps only the words that are not 0, so that tables take linear space.
/// </summary>
internal readonly struct RowSet
{
    /// <summary>A set is dense if this many times its words in use would cover the table.</summary>
    private const int Sparsity = 8;

    /// <param name="rows">The members, in rising order.</param>
    /// <param name="words">The number of words for all the table's rows.</param>
    public RowSet(ReadOnlySpan<int> rows, int words)
    {
        List<int> places = [];
        foreach (int row in rows)
        {
            if (places.Count == 0 || places[^1] != row >> 6) places.Add(row >> 6);
        }
        Places = places.Count * Sparsity >= words ? null : [.. places];
        Bits = new ulong[Places?.Length ?? words];
        foreach (int row in rows) Bits[IndexOf(row >> 6)] |= 1UL << row;
    }

    public ulong[] Bits { get; }

    /// <summary>Which word of the table each of <see cref="Bits"/> is; null if they are all there.</summary>
    public int[]? Places { get; }

    public int PlaceOf(int index) => Places is null ? index : Places.At(index);

    public bool Has(int row) => IndexOf(row >> 6) is >= 0 and int index && ((Bits[index] >> row) & 1) != 0;

    public void AddTo(ulong[] rows)
    {
        for (int i = 0; i < Bits.Length; i++) rows.At(PlaceOf(i)) |= Bits[i];
    }

    /// <summary>Removes its members from other rows, and tells whether there were any.</summary>
    public bool TakeFrom(ulong[] rows)
    {
        (ulong[] bits, int[]? places) = (Bits, Places);
        ulong taken = 0;
        for (int i = 0; i < bits.Length; i++)
        {
            ref ulong word = ref rows.At(places is null ? i : places.At(i));
            taken |= word & bits[i];
            word &= ~bits[i];
        }
        return taken != 0;
    }

    public int CountIn(ulong[] rows)
    {
        int count = 0;
        for (int i = 0; i < Bits.Length; i++) count += BitOperations.PopCount(rows.At(PlaceOf(i)) & Bits[i]);
        return count;
    }

    private int IndexOf(int word) => Places is null ? word : Places.AsSpan().BinarySearch(word);
}
