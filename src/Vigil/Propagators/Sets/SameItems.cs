using System.Runtime.InteropServices;

namespace Vigil.Propagators.Sets;

/// <summary>Compares arrays by their items.</summary>
internal sealed class SameItems<T> : IEqualityComparer<T[]> where T : unmanaged, IEquatable<T>
{
    public bool Equals(T[]? x, T[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(T[] items)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(items.AsSpan()));
        return hash.ToHashCode();
    }
}
