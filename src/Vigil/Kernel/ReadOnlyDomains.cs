using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Vigil.Kernel;

/// <summary>
/// The domains for a tight loop, which then need not reload the array. It shows all changes until a variable is added.
/// </summary>
internal readonly ref struct ReadOnlyDomains(ReadOnlySpan<Domain> domains)
{
    private readonly ReadOnlySpan<Domain> _domains = domains;

    public ref readonly Domain this[int x]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _domains.At(x);
    }

    /// <summary>The lower and the upper bound.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector128<long> Bounds(int x) => Vector128.LoadUnsafe(in this[x].Min);
}
