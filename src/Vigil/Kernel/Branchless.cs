using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>Choices by arithmetic. Inside a loop the compiler would branch, and the processor would often guess wrong.</summary>
internal static class Branchless
{
    /// <summary>The larger of two numbers whose difference does not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Max<T>(T a, T b) where T : struct, IBinaryInteger<T> => a - ((a - b) & SignMask(a - b));

    /// <summary>All ones for a negative number, and else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T SignMask<T>(T number) where T : struct, IBinaryInteger<T> => number >> ((8 * Unsafe.SizeOf<T>()) - 1);
}
