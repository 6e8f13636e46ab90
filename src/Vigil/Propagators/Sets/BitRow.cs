using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Sets;

/// <summary>A span of words as a set of small numbers. The two sets of an operation have the same length.</summary>
internal static class BitRow
{
    public const int None = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(this ReadOnlySpan<ulong> set, int member) => ((set[member >> 6] >> member) & 1) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Include(this Span<ulong> set, int member) => set[member >> 6] |= 1UL << member;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Exclude(this Span<ulong> set, int member) => set[member >> 6] &= ~(1UL << member);

    public static void SetToOnly(this Span<ulong> set, int member)
    {
        set.Clear();
        set.Include(member);
    }

    /// <summary>Makes the set <c>0..count - 1</c>.</summary>
    public static void SetToFirst(this Span<ulong> set, int count)
    {
        for (int word = 0; word < set.Length; word++) set[word] = Bitset.Between(0, count - 1 - (64L * word));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void UnionWith(this Span<ulong> set, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < set.Length; word++) set[word] |= other[word];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void IntersectWith(this Span<ulong> set, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < set.Length; word++) set[word] &= other[word];
    }

    /// <summary>The least member of both sets, or <see cref="None"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstShared(this ReadOnlySpan<ulong> set, ReadOnlySpan<ulong> other)
    {
        for (int word = 0; word < set.Length; word++)
        {
            ulong shared = set[word] & other[word];
            if (shared != 0) return (word << 6) + Bitset.Lowest(shared);
        }
        return None;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstMember(this ReadOnlySpan<ulong> set) => set.FirstShared(set);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Size(this ReadOnlySpan<ulong> set)
    {
        int size = 0;
        foreach (ulong word in set) size += BitOperations.PopCount(word);
        return size;
    }

    /// <summary>The members in rising order. The loop may remove the current one.</summary>
    public static Cursor Members(this ReadOnlySpan<ulong> set) => new(set);

    internal ref struct Cursor(ReadOnlySpan<ulong> set)
    {
        private readonly ReadOnlySpan<ulong> _set = set;
        private int _word = -1;
        private ulong _bits;

        public readonly int Current => (_word << 6) + Bitset.Lowest(_bits);

        public readonly Cursor GetEnumerator() => this;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool MoveNext()
        {
            for (_bits &= _bits - 1; _bits == 0; _bits = _set[_word])
            {
                if (++_word == _set.Length) return false;
            }
            return true;
        }
    }
}
