using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>weight × variable, with a weight that is not 0. The type <typeparamref name="T"/> is wide enough for the whole sum.</summary>
internal readonly record struct Term<T>(T Weight, int Variable) where T : struct, IBinaryInteger<T>
{
    public bool IsRising => !T.IsNegative(Weight);

    /// <summary>The change that raises the term's least value.</summary>
    public Change OnLeast => IsRising ? Change.Min : Change.Max;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Times(long value) => Weight * T.CreateTruncating(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Least(Domains domains) => Times(IsRising ? domains.Min(Variable) : domains.Max(Variable));

    /// <summary>The greatest value less the least.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Spread(Domains domains) => T.Abs(Weight) * T.CreateTruncating(domains.Max(Variable) - domains.Min(Variable));

    /// <summary>The bound that lets the term exceed its least value by at most <paramref name="slack"/>, which is below its spread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Atom Within(Domains domains, T slack)
    {
        long steps = StepsWithin(slack);
        return IsRising ? Atom.AtMost(Variable, domains.Min(Variable) + steps) : Atom.AtLeast(Variable, domains.Max(Variable) - steps);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long StepsWithin(T slack) => long.CreateTruncating(T.Abs(Weight) == T.One ? slack : slack / T.Abs(Weight));
}
