using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>The domains for a tight loop, which then need not reload the array. It shows all changes until a variable is added.</summary>
internal readonly struct ReadOnlyDomains(Pile<Domain> domains)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong BitsOf(int x) => domains[x].Bits;
}
