using Vigil.Modelling;

namespace Vigil;

public static partial class Constraints
{
    /// <summary>No two items are equal.</summary>
    public static Constraint AllDifferent(params IEnumerable<IntExpr> items) => AllDifferent(items, Consistency.Default);

    /// <summary>No two items are equal.</summary>
    public static Constraint AllDifferent(IEnumerable<IntExpr> items, Consistency consistency) =>
        new Distinct(Require.Expressions(items), Require.Defined(consistency));

    /// <summary><paramref name="left"/> comes before <paramref name="right"/>, of the same length, in dictionary order.</summary>
    /// <remarks><see cref="Consistency.Domain"/> does more only where a variable appears twice.</remarks>
    public static Constraint LexLess(
        IEnumerable<IntExpr> left, IEnumerable<IntExpr> right, Consistency consistency = Consistency.Default) =>
        Lex(left, right, strict: true, consistency);

    /// <summary>As <see cref="LexLess"/>, or the two are equal.</summary>
    public static Constraint LexLessOrEqual(
        IEnumerable<IntExpr> left, IEnumerable<IntExpr> right, Consistency consistency = Consistency.Default) =>
        Lex(left, right, strict: false, consistency);

    /// <summary>The items are one of the rows. Negate it to forbid the rows.</summary>
    /// <remarks>Tables that are given the same <see cref="TupleSet"/> share its memory.</remarks>
    public static Constraint Table(IEnumerable<IntExpr> items, TupleSet rows)
    {
        IntExpr[] arguments = Require.Expressions(items);
        Require.Length(arguments.Length, Require.NotNull(rows).Arity, nameof(items));
        return new Extension(arguments, rows);
    }

    /// <summary>Some row has each item in its cell. A null cell takes any value.</summary>
    public static Constraint ShortTable(IEnumerable<IntExpr> items, IEnumerable<IReadOnlyList<ValueSet?>> rows)
    {
        IntExpr[] arguments = Require.Expressions(items);
        ValueSet?[][] cells = [.. Require.NotNull(rows).Select(row => Require.NotNull(row, nameof(rows)).ToArray())];
        foreach (ValueSet?[] row in cells) Require.Length(row.Length, arguments.Length, nameof(rows));
        return new ShortExtension(arguments, cells);
    }

    /// <summary><c>counts[j]</c> of the items equal <c>values[j]</c>. The items may take other values too.</summary>
    public static Constraint GlobalCardinality(
        IEnumerable<IntExpr> items, IEnumerable<long> values, IEnumerable<IntExpr> counts,
        Consistency consistency = Consistency.Default)
    {
        long[] counted = [.. Require.NotNull(values).Select(value => Require.Value(value, nameof(values)))];
        IntExpr[] arguments = Require.Expressions(items), totals = Require.Beside(counts, arguments);
        Require.Length(totals.Length, counted.Length, nameof(counts));
        return new ValueCounts(arguments, counted, totals, Require.Defined(consistency));
    }

    /// <summary>Each row and each column of a square matrix has <paramref name="value"/> exactly once.</summary>
    public static Constraint OncePerRowAndColumn(IEnumerable<IEnumerable<IntExpr>> rows, long value)
    {
        IntExpr[][] matrix = [.. Require.NotNull(rows).Select(row => Require.Expressions(row, nameof(rows)))];
        foreach (IntExpr[] row in matrix) Require.Length(row.Length, matrix.Length, nameof(rows));
        return new OncePerLine(
            Require.Expressions(matrix.SelectMany(row => row), nameof(rows)), matrix.Length, Require.Value(value));
    }

    private static LexOrder Lex(IEnumerable<IntExpr> left, IEnumerable<IntExpr> right, bool strict, Consistency consistency)
    {
        IntExpr[] first = Require.Expressions(left), second = Require.Beside(right, first);
        Require.Length(second.Length, first.Length, nameof(right));
        return new LexOrder(first, second, strict, Require.Defined(consistency));
    }
}
