using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Arithmetic;

namespace Vigil.Compiling;

/// <summary>Compiles arithmetic that is not linear. Its negations are forward checked.</summary>
internal static class Calculations
{
    /// <summary>z = |x - y|.</summary>
    public static Formula Distance(Compiler compiler, int x, int y, int z) => new Leaf(
        () => new Calculation<Distance>(compiler.Store, default, x, y, z),
        () => compiler.Logic.Checked([x, y, z], values => Math.Abs(values[0] - values[1]) != values[2]));

    public static Formula Product(Compiler compiler, Product product, int x, int y, int z)
    {
        Store store = compiler.Store;
        if (Gates.IsBit(store, x) && Gates.IsBit(store, y)) return Gates.Equal(compiler.Logic, isOr: false, [x, y], z);
        if (!Gates.IsBit(store, x) && (store.IsFixed(y) || Gates.IsBit(store, y))) (x, y) = (y, x);
        if (Gates.IsBit(store, x)) return Elements.Equal(compiler, [Domains.Zero, y], x, 0, z);
        if (store.IsFixed(x))
            return Sums.Compare(compiler.Logic, store, Sum.Of(store, [(store.Min(x), y), (-1, z)], 0), Relation.Equal);
        return x == y
            ? new Leaf(() => new Calculation<Squaring>(store, default, x, Domains.Zero, z),
                () => Mismatch(compiler, product, x, x, z))
            : Of(compiler, new Multiplication(), product, x, y, z);
    }

    public static Formula Power(Compiler compiler, Power power, int x, int y, int z) =>
        Of(compiler, new Exponentiation(), power, x, y, z);

    /// <summary>z is the division's result. With <paramref name="orZero"/>, y may be 0, which makes z 0.</summary>
    public static Formula Division(Compiler compiler, Division division, int x, int y, int z, bool orZero = false) => new Leaf(
        () => division is Quotient
            ? new Calculation<SignedDivision<FloorQuotient>>(compiler.Store, new(division.Floor, orZero), x, y, z)
            : new Calculation<SignedDivision<FloorRemainder>>(compiler.Store, new(division.Floor, orZero), x, y, z),
        () => compiler.Logic.Checked([x, y, z],
            values => (orZero && values[1] == 0 ? 0 : division.Apply(values[..2])) != values[2]));

    private static Leaf Of<TOperation>(Compiler compiler, TOperation operation, Function function, int x, int y, int z)
        where TOperation : struct, IOperation =>
        new(() => new Calculation<TOperation>(compiler.Store, operation, x, y, z), () => Mismatch(compiler, function, x, y, z));

    private static Formula Mismatch(Compiler compiler, Function function, int x, int y, int z) =>
        !Families.CheckedFunction(compiler, function, [x, y], z);
}
