using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>
/// weight × variable, with a weight that is not 0. The type <typeparamref name="T"/> is wide enough for the whole sum.
/// </summary>
internal readonly record struct Term<T>(T Weight, int Variable) where T : struct, IBinaryInteger<T>
{
    public bool IsRising => !T.IsNegative(Weight);

    /// <summary>The change that raises the term's least value.</summary>
    public Change OnLeast => IsRising ? Change.Min : Change.Max;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Times(long value) => Weight * T.CreateTruncating(value);

    /// <summary>The term at the lower bound, less the whole spread if that lowers it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Least(ReadOnlyDomains domains) => Times(domains[Variable].Min) + (Rise(domains) & Branchless.SignMask(Weight));

    /// <summary>The greatest value less the least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Spread(ReadOnlyDomains domains) => (Rise(domains) ^ Branchless.SignMask(Weight)) - Branchless.SignMask(Weight);

    /// <summary>
    /// The bound that lets the term exceed its least value by at most <paramref name="slack"/>, which is within its spread.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Atom Within(ReadOnlyDomains domains, T slack)
    {
        long steps = StepsWithin(slack);
        return IsRising
            ? Atom.AtMost(Variable, domains[Variable].Min + steps)
            : Atom.AtLeast(Variable, domains[Variable].Max - steps);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long StepsWithin(T slack)
    {
        T size = (Weight ^ Branchless.SignMask(Weight)) - Branchless.SignMask(Weight);
        return long.CreateTruncating(size == T.One ? slack : slack / size);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T Rise(ReadOnlyDomains domains) => Times(domains[Variable].Max - domains[Variable].Min);
}
