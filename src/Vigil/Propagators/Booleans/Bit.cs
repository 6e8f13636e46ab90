using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary><c>x == v</c> for a variable whose domain fits a word, as the variable and the value's bit in 32 bits.</summary>
/// <remarks>A shift uses the low six bits of its count alone, so the code serves as one.</remarks>
internal readonly record struct Bit(int Code)
{
    public const int MostVariables = 1 << 25;

    public static Bit True => new(Domains.Zero << 6);

    public static Bit False => new((Domains.Zero << 6) | 1);

    public int Variable => Code >> 6;

    /// <summary>Whether the variable has at most two values, and they can be bits.</summary>
    public static bool Suits(Domains domains, int x) => domains.Of(x).Bits != 0 && domains.Count(x) <= 2 && x < MostVariables;

    /// <summary>The bit of an atom that is neither true nor false, on a variable that suits.</summary>
    public static Bit Of(Domains domains, Atom atom) =>
        new((atom.Variable << 6) | (int)(domains.EndPickedBy(atom) - domains.Of(atom.Variable).Origin));

    public Atom ToAtom(Domains domains) => Atom.Equal(Variable, (long)domains.Of(Variable).Origin + (Code & 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(Domains domains) => ((domains.Of(Variable).Bits >> Code) & 1) == 0;
}
