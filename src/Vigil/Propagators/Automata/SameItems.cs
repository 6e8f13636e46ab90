using System.Runtime.InteropServices;

namespace Vigil.Propagators.Automata;

/// <summary>Compares arrays by their items.</summary>
internal sealed class SameItems : IEqualityComparer<long[]>
{
    public bool Equals(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(long[] items)
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(items.AsSpan()));
        return hash.ToHashCode();
    }
}
