using System.Runtime.CompilerServices;

namespace Vigil.Modelling;

/// <summary>Checks of the public API's arguments. Each failure names the caller's parameter.</summary>
internal static class Require
{
    public static long Value(long value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is >= -ValueSet.MaxMagnitude and <= ValueSet.MaxMagnitude
            ? value
            : throw new ArgumentOutOfRangeException(name, value, "A value must lie within ±(2^62 - 1).");

    public static T NotNull<T>(T? argument, [CallerArgumentExpression(nameof(argument))] string name = "") where T : class =>
        argument ?? throw new ArgumentNullException(name);

    public static T Defined<T>(T choice, [CallerArgumentExpression(nameof(choice))] string name = "") where T : struct, Enum =>
        Enum.IsDefined(choice) ? choice : throw new ArgumentOutOfRangeException(name, choice, $"It is no {typeof(T).Name}.");

    /// <summary>An expression whose every value a variable could hold.</summary>
    public static IntExpr Storable(IntExpr expression, [CallerArgumentExpression(nameof(expression))] string name = "") =>
        NotNull(expression, name).IsStorable
            ? expression
            : throw new ArgumentOutOfRangeException(
                name, "The expression can exceed ±(2^62 - 1). Narrow its variables' domains.");

    /// <summary>A storable expression from the same model as the others.</summary>
    public static IntExpr Beside(
        IntExpr expression, ReadOnlySpan<IntExpr> others, [CallerArgumentExpression(nameof(expression))] string name = "")
    {
        _ = Lineage.Of(others).Above(Storable(expression, name).Lineage, name);
        return expression;
    }

    /// <summary>A private copy of storable expressions from the same model as the others.</summary>
    public static IntExpr[] Beside(
        IEnumerable<IntExpr> items, ReadOnlySpan<IntExpr> others, [CallerArgumentExpression(nameof(items))] string name = "")
    {
        IntExpr[] copy = Expressions(items, name);
        _ = Lineage.Of(others).Above(Lineage.Of(copy), name);
        return copy;
    }

    /// <summary>A private copy of storable expressions from one model.</summary>
    public static IntExpr[] Expressions(IEnumerable<IntExpr> items, [CallerArgumentExpression(nameof(items))] string name = "") =>
        OfOneModel(items, name, static (item, name) => Storable(item, name).Lineage);

    /// <summary>A private copy of constraints from one model.</summary>
    public static Constraint[] Constraints(
        IEnumerable<Constraint> items, [CallerArgumentExpression(nameof(items))] string name = "") =>
        OfOneModel(items, name, static (item, name) => NotNull(item, name).Lineage);

    /// <summary>A private copy of intervals from one model.</summary>
    public static Interval[] Intervals(IEnumerable<Interval> items, [CallerArgumentExpression(nameof(items))] string name = "") =>
        OfOneModel(items, name, static (item, name) => NotNull(item, name).Lineage);

    public static void Length(int actual, int expected, string name)
    {
        if (actual != expected) throw new ArgumentException($"The length must be {expected}, but is {actual}.", name);
    }

    private static T[] OfOneModel<T>(IEnumerable<T> items, string name, Func<T, string, Lineage> checkedLineage)
    {
        T[] copy = [.. NotNull(items, name)];
        Lineage lineage = default;
        foreach (T item in copy) lineage = lineage.Above(checkedLineage(item, name), name);
        return copy;
    }
}
