using System.Runtime.CompilerServices;

namespace Vigil.Propagators.Small;

/// <summary>x + gap ≤ y. Domain consistent.</summary>
internal readonly struct PrecedenceRule(int x, long gap, int y) : ISmallRule
{
    private readonly int _gap = (int)Math.Clamp(gap, -64, 64);

    public int[] Variables => [x, y];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Apply(ref SmallDomains domains) =>
        domains.KeepBetween(x, 0, domains.Max(y) - _gap) && domains.KeepBetween(y, domains.Min(x) + _gap, 63);
}
