using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>Numbered items that each gather bits while they wait. First in, first out; an item waits while it has any.</summary>
internal struct MaskQueue(int items)
{
    private readonly ulong[] _masks = new ulong[items];
    private readonly int[] _ring = new int[BitOperations.RoundUpToPowerOf2((uint)items + 1)];
    private int _head, _tail;

    public readonly bool IsEmpty => _head == _tail;

    /// <summary>Adds bits, perhaps none. The processor could not foresee whether the item joins, so there is no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int item, ulong bits)
    {
        ref ulong mask = ref _masks.At(item);
        int joins = (mask == 0 ? 1 : 0) & (bits != 0 ? 1 : 0);
        mask |= bits;
        _ring.At(_tail & (_ring.Length - 1)) = item;
        _tail += joins;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Item, ulong Bits) Take()
    {
        int item = _ring.At(_head++ & (_ring.Length - 1));
        (ulong bits, _masks.At(item)) = (_masks.At(item), 0);
        return (item, bits);
    }

    public void Clear()
    {
        while (!IsEmpty) Take();
    }
}
