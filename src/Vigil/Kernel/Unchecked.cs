using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Vigil.Kernel;

/// <summary>Array access for hot loops. Only debug builds, which the tests use, check the bounds.</summary>
internal static class Unchecked
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> LoadVector(this ReadOnlySpan<int> span, int index)
    {
        Debug.Assert(index + Vector256<int>.Count <= span.Length);
        return Vector256.LoadUnsafe(in span.At(index));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void StoreVector(this Span<int> span, int index, Vector256<int> vector)
    {
        Debug.Assert(index + Vector256<int>.Count <= span.Length);
        vector.StoreUnsafe(ref span.At(index));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this T[] array, int index)
    {
        Debug.Assert((uint)index < (uint)array.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(array), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref T At<T>(this Span<T> span, int index)
    {
        Debug.Assert((uint)index < (uint)span.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(span), (uint)index);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly T At<T>(this ReadOnlySpan<T> span, int index)
    {
        Debug.Assert((uint)index < (uint)span.Length);
        return ref Unsafe.Add(ref MemoryMarshal.GetReference(span), (uint)index);
    }
}
