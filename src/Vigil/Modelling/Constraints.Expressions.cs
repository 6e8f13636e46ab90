using Vigil.Modelling;

namespace Vigil;

public static partial class Constraints
{
    /// <summary>The sum; 0 if there are no terms.</summary>
    public static IntExpr Sum(params IEnumerable<IntExpr> terms) => new WeightedSum(null, Require.Expressions(terms));

    /// <summary>The sum of each term times its weight.</summary>
    public static IntExpr Sum(IEnumerable<long> weights, IEnumerable<IntExpr> terms)
    {
        long[] factors = [.. Require.NotNull(weights).Select(weight => Require.Value(weight, nameof(weights)))];
        IntExpr[] items = Require.Expressions(terms);
        Require.Length(factors.Length, items.Length, nameof(weights));
        return new WeightedSum(factors, items);
    }

    /// <summary>The absolute value.</summary>
    public static IntExpr Abs(IntExpr operand) => new AbsoluteValue(Require.Storable(operand));

    /// <summary>The smallest item; undefined if there is none.</summary>
    public static IntExpr Min(params IEnumerable<IntExpr> items) => new Extremum(Require.Expressions(items), isMax: false);

    /// <summary>The largest item; undefined if there is none.</summary>
    public static IntExpr Max(params IEnumerable<IntExpr> items) => new Extremum(Require.Expressions(items), isMax: true);

    /// <summary>The quotient rounded down; undefined if <paramref name="divisor"/> is 0.</summary>
    public static IntExpr FloorDiv(IntExpr dividend, IntExpr divisor) =>
        new Quotient(Require.Storable(dividend), Require.Beside(divisor, [dividend]), floor: true);

    /// <summary>The remainder of <see cref="FloorDiv"/>, which has the divisor's sign.</summary>
    public static IntExpr FloorMod(IntExpr dividend, IntExpr divisor) =>
        new Remainder(Require.Storable(dividend), Require.Beside(divisor, [dividend]), floor: true);

    /// <summary>The power; undefined where it is not an integer. 0⁰ is 1.</summary>
    /// <remarks>A power that can exceed <see cref="ValueSet.MaxMagnitude"/> can be used only as one side of <c>==</c>.</remarks>
    public static IntExpr Pow(IntExpr basis, IntExpr exponent) =>
        new Power(Require.Storable(basis), Require.Beside(exponent, [basis]));

    /// <summary><c>items[index]</c>, counted from 0; undefined if the index is out of range.</summary>
    public static IntExpr Element(IEnumerable<IntExpr> items, IntExpr index)
    {
        IntExpr[] choices = Require.Expressions(items);
        return new Lookup(choices, Require.Beside(index, choices));
    }

    /// <summary><c>condition ? whenTrue : whenFalse</c>. Only the chosen branch has to be defined.</summary>
    public static IntExpr IfThenElse(Constraint condition, IntExpr whenTrue, IntExpr whenFalse) =>
        new Conditional(Require.NotNull(condition), Require.Storable(whenTrue), Require.Beside(whenFalse, [whenTrue]));

    /// <summary>The value of <paramref name="operand"/> where it is defined, and 0 elsewhere.</summary>
    public static IntExpr OrZero(IntExpr operand) => new ZeroIfUndefined(Require.Storable(operand));

    /// <summary>How many items equal <paramref name="value"/>.</summary>
    public static IntExpr Count(IEnumerable<IntExpr> items, IntExpr value)
    {
        IntExpr[] counted = Require.Expressions(items);
        return new Occurrences(counted, Require.Beside(value, counted));
    }

    /// <summary>How many of the constraints hold.</summary>
    public static IntExpr Count(params IEnumerable<Constraint> constraints) =>
        Sum(Require.Constraints(constraints).Select(c => c.AsInt()));

    /// <summary>How many different values the items take.</summary>
    public static IntExpr CountDistinct(params IEnumerable<IntExpr> items) => new DistinctCount(Require.Expressions(items));
}
