using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary><c>x == v</c> for a variable whose domain fits a word, as the variable and the value's bit in 32 bits.</summary>
internal readonly record struct Bit(int Code)
{
    public const int MostVariables = 1 << 25;

    public static Bit False => new((Domains.Zero << 6) | 1);

    public int Variable => Code >> 6;

    public static Bit Of(Domains domains, int x, long value) => new((x << 6) | (int)(value - domains.Of(x).Origin));

    public Atom ToAtom(Domains domains) => Atom.Equal(Variable, (long)domains.Of(Variable).Origin + (Code & 63));

    /// <summary>A shift uses the low six bits alone.</summary>
    public ulong Mask => 1UL << Code;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(Domains domains) => (domains.Of(Variable).Bits & Mask) == 0;
}
