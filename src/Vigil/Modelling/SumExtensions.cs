using Vigil.Modelling;

namespace Vigil;

/// <summary>LINQ's <c>Sum</c>, for expressions.</summary>
public static class SumExtensions
{
    /// <inheritdoc cref="Constraints.Sum(IEnumerable{IntExpr})"/>
    public static IntExpr Sum(this IEnumerable<IntExpr> terms) => Constraints.Sum(terms);

    /// <summary>The sum of an expression for each item; 0 if there are none.</summary>
    /// <remarks>A selector that gives numbers does not fit <typeparamref name="TTerm"/>, and is left to LINQ.</remarks>
    public static IntExpr Sum<TSource, TTerm>(this IEnumerable<TSource> source, Func<TSource, TTerm> selector)
        where TTerm : IntExpr =>
        new WeightedSum(null, Require.Expressions(Require.NotNull(source).Select(Require.NotNull(selector)), nameof(selector)));
}
