using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary><c>x == v</c> for a variable whose domain fits a word, as the variable and the value's bit in 32 bits.</summary>
/// <remarks>A shift uses the low six bits of its count alone, so the code serves as one.</remarks>
internal readonly record struct Bit(int Code)
{
    public const int MostVariables = 1 << 25;

    public static Bit False => new((Domains.Zero << 6) | 1);

    public int Variable => Code >> 6;

    /// <summary>Whether the variable has at most two values, and they can be bits.</summary>
    public static bool Suits(Domains domains, int x) => domains.Of(x).Bits != 0 && domains.Count(x) <= 2 && x < MostVariables;

    public static Bit Of(Domains domains, int x, long value) => new((x << 6) | (int)(value - domains.Of(x).Origin));

    public Atom ToAtom(Domains domains) => Atom.Equal(Variable, (long)domains.Of(Variable).Origin + (Code & 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(Domains domains) => ((domains.Of(Variable).Bits >> Code) & 1) == 0;

    /// <summary>
    /// 0 if it is false, 1 if it is open and 2 if it is true, with no branch. A clause has work to do below a sum of 2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Score(ReadOnlyDomains domains)
    {
        ulong bits = BitOperations.RotateRight(domains[Variable].Bits, Code);
        return (int)(bits & 1) + (bits == 1 ? 1 : 0);
    }
}
