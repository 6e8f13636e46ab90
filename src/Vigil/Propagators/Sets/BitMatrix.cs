using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Sets;

/// <summary>One set of columns for each row, in a single array.</summary>
internal readonly struct BitMatrix(int rows, int columns)
{
    public int Words { get; } = WordsFor(columns);

    /// <summary>The rows, one after another.</summary>
    public ulong[] Cells { get; } = new ulong[rows * WordsFor(columns)];

    public Span<ulong> this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Cells.At(row * Words), Words);
    }

    private static int WordsFor(int columns) => Math.Max(1, Bitset.WordsFor(columns));
}
