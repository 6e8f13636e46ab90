using System.Numerics;

namespace Vigil.Kernel;

/// <summary>Sets of small numbers, held in words.</summary>
internal static class Bitset
{
    /// <summary>The bits <c>first..last</c> of a word. Either end may lie outside it.</summary>
    public static ulong Between(long first, long last) =>
        first > 63 || last < 0 ? 0 : (~0UL << (int)Math.Max(first, 0)) & (~0UL >> (63 - (int)Math.Min(last, 63)));

    public static int Lowest(ulong bits) => BitOperations.TrailingZeroCount(bits);

    public static int Highest(ulong bits) => 63 ^ BitOperations.LeadingZeroCount(bits);

    /// <summary>The number of words that hold this many bits.</summary>
    public static int WordsFor(int bits) => (bits + 63) >> 6;
}
