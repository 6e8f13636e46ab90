using System.Numerics;
using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Linear;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Compiles a sum compared with 0 into the simplest formula that means the same.</summary>
internal static class Sums
{
    public static Formula Compare(Logic logic, Store store, Sum sum, Relation relation) => relation switch
    {
        Relation.Equal => IsZero(logic, store, sum),
        Relation.NotEqual => !IsZero(logic, store, sum),
        Relation.Less => AtMostZero(logic, store, sum + 1),
        Relation.LessOrEqual => AtMostZero(logic, store, sum),
        Relation.Greater => AtMostZero(logic, store, -sum + 1),
        _ => AtMostZero(logic, store, -sum),
    };

    /// <summary>A variable that equals the sum, whose values must be storable.</summary>
    public static int VariableOf(Compiler compiler, Sum sum)
    {
        if (sum.Terms is [var only] && only.Weight == 1 && sum.Offset == 0) return only.Variable;
        (Int128 min, Int128 max) = sum.Bounds(compiler.Store);
        int total = compiler.Store.NewVariable(FunctionDomains.Storable(min), FunctionDomains.Storable(max));
        var equation = Sum.Of(compiler.Store, [.. sum.Terms, (-1, total)], sum.Offset);
        if (compiler.Store.Log is not null) compiler.Equations.Add(equation);
        compiler.Post(IsZero(compiler.Logic, compiler.Store, equation));
        return total;
    }

    /// <summary>A sum that is 0, as one leaf for the root.</summary>
    public static Leaf Equation(Store store, Sum sum, Func<Formula> negate)
    {
        if (!sum.FitsLong(store)) return new(() => new LinearEqual<Int128>(store, InequalityOf<Int128>(sum)), negate);
        if (sum.Terms.Length == 3 && Array.TrueForAll(sum.Terms, term => Int128.Abs(term.Weight) == 1))
        {
            if (sum.Terms.Count(term => term.Weight < 0) == 2) sum = -sum;
            if (sum.Terms.OrderByDescending(term => term.Weight).ToArray() is [var x, var y, var z] && y.Weight != z.Weight)
            {
                return new(() => new TernarySum(store, x.Variable, y.Variable, (long)sum.Offset, z.Variable), negate)
                {
                    Rule = SumRule.Of(store, x.Variable, y.Variable, (long)sum.Offset, z.Variable),
                };
            }
        }
        return new(() => new LinearEqual<long>(store, InequalityOf<long>(sum)), negate);
    }

    private static Formula AtMostZero(Logic logic, Store store, Sum sum)
    {
        (Int128 min, Int128 max) = sum.Bounds(store);
        if (max <= 0 || min > 0) return logic.Truth(max <= 0);

        sum = sum.DividedBy(sum.Divisor());
        if (sum.Terms is [var only])
        {
            return logic.Of(only.Weight > 0
                ? Atom.AtMost(only.Variable, (long)-sum.Offset)
                : Atom.AtLeast(only.Variable, (long)sum.Offset));
        }

        if (IsDifference(sum, out int x, out int y)) return logic.LessOrEqual(x, (long)sum.Offset, y);
        if (Array.TrueForAll(sum.Terms, term =>
            Int128.Abs(term.Weight) == 1 && store.Max(term.Variable) - store.Min(term.Variable) == 1))
        {
            // Each term is at its greatest unless its atom holds, and then 1 less.
            Formula[] lowered = Array.ConvertAll(sum.Terms, term => logic.Of(term.Weight > 0
                ? Atom.AtMost(term.Variable, store.Min(term.Variable))
                : Atom.AtLeast(term.Variable, store.Max(term.Variable))));
            return logic.AtLeast((long)sum.Bounds(store).Max, lowered);
        }

        bool fitsLong = sum.FitsLong(store);
        return new SumFormula(
            sum,
            () => !fitsLong ? new LinearLessOrEqual<Int128>(store, InequalityOf<Int128>(sum))
                : sum.Terms.Length >= IncrementalLinear.FewestTerms ? new IncrementalLinear(store, InequalityOf<long>(sum))
                : new LinearLessOrEqual<long>(store, InequalityOf<long>(sum)),
            () => AtMostZero(logic, store, Sum.Of(store, (-sum).Terms, 1 - sum.Offset)));
    }

    private static Formula IsZero(Logic logic, Store store, Sum sum)
    {
        (Int128 min, Int128 max) = sum.Bounds(store);
        if (min > 0 || max < 0 || min == max) return logic.Truth(min == 0 && max == 0);

        Int128 divisor = sum.Divisor();
        if (sum.Offset % divisor != 0) return logic.False;
        sum = sum.DividedBy(divisor);
        if (sum.Terms is [var only]) return logic.Is(only.Variable, (long)(-sum.Offset * only.Weight));
        if (IsDifference(sum, out int x, out int y)) return logic.Equal(x, (long)sum.Offset, y);

        bool fitsLong = sum.FitsLong(store);
        Formula bounds = logic.And(AtMostZero(logic, store, sum), AtMostZero(logic, store, -sum));
        return !new Leaf(() => fitsLong ? IsNotZero<long>(store, sum) : IsNotZero<Int128>(store, sum), () => bounds);
    }

    /// <summary>Whether the sum is x + offset - y, with an offset that a relation can hold.</summary>
    private static bool IsDifference(Sum sum, out int x, out int y)
    {
        (x, y) = (0, 0);
        if (sum.Terms is not [var first, var second] || first.Weight != -second.Weight) return false;
        (x, y) = first.Weight > 0 ? (first.Variable, second.Variable) : (second.Variable, first.Variable);
        return Int128.Abs(sum.Offset) < ValueSet.MaxMagnitude;
    }

    private static Inequality<T> InequalityOf<T>(Sum sum) where T : struct, IBinaryInteger<T> =>
        new(TermsOf<T>(sum), T.CreateTruncating(-sum.Offset));

    private static LinearNotEqual<T> IsNotZero<T>(Store store, Sum sum) where T : struct, IBinaryInteger<T> =>
        new(store, TermsOf<T>(sum), T.CreateTruncating(-sum.Offset));

    private static Term<T>[] TermsOf<T>(Sum sum) where T : struct, IBinaryInteger<T> =>
        Array.ConvertAll(sum.Terms, term => new Term<T>(T.CreateTruncating(term.Weight), term.Variable));
}
