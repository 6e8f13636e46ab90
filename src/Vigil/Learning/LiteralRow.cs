using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>One variable's literals of one kind, in rising order of value.</summary>
internal struct LiteralRow()
{
    public Pile<(long Value, int Literal)> Items = new();

    /// <summary>The number of literals with a smaller value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int Rank(long value)
    {
        int low = 0;
        for (int length = Items.Count; length > 0; length >>= 1)
        {
            // No branch, because none could be predicted.
            low += -(Items[low + (length >> 1)].Value < value ? 1 : 0) & ((length + 1) >> 1);
        }
        return low;
    }

    public readonly bool HasAt(int rank, long value) => rank < Items.Count && Items[rank].Value == value;

    public void Insert(int rank, long value, int literal)
    {
        Items.Push(default);
        Span<(long, int)> items = Items.Span;
        items[rank..^1].CopyTo(items[(rank + 1)..]);
        items[rank] = (value, literal);
    }
}
