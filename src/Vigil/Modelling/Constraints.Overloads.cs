using System.Runtime.CompilerServices;
using Vigil.Modelling;

namespace Vigil;

// C# converts a number to an expression and a Boolean variable to a constraint, but not a sequence of them. These overloads do.
// Their low priority keeps a collection expression from being ambiguous.
public static partial class Constraints
{
    /// <inheritdoc cref="And(IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint And(IEnumerable<BoolVar> variables) => And(Truths(variables));

    /// <inheritdoc cref="Or(IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Or(IEnumerable<BoolVar> variables) => Or(Truths(variables));

    /// <inheritdoc cref="Xor(IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Xor(IEnumerable<BoolVar> variables) => Xor(Truths(variables));

    /// <inheritdoc cref="AtLeast(long, IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint AtLeast(long count, IEnumerable<BoolVar> variables) => AtLeast(count, Truths(variables));

    /// <inheritdoc cref="AtMost(long, IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint AtMost(long count, IEnumerable<BoolVar> variables) => AtMost(count, Truths(variables));

    /// <inheritdoc cref="Exactly(long, IEnumerable{Constraint})"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Exactly(long count, IEnumerable<BoolVar> variables) => Exactly(count, Truths(variables));

    /// <summary>How many of the variables are true.</summary>
    [OverloadResolutionPriority(-1)]
    public static IntExpr Count(IEnumerable<BoolVar> variables) => Count(Truths(variables));

    /// <inheritdoc cref="Sum(IEnumerable{long}, IEnumerable{IntExpr})"/>
    [OverloadResolutionPriority(-1)]
    public static IntExpr Sum(IEnumerable<int> weights, IEnumerable<IntExpr> terms) =>
        Sum(Require.NotNull(weights).Select(weight => (long)weight), terms);

    /// <inheritdoc cref="Element(IEnumerable{IntExpr}, IntExpr)"/>
    [OverloadResolutionPriority(-1)]
    public static IntExpr Element(IEnumerable<long> items, IntExpr index) => Element(Numbers(items), index);

    /// <inheritdoc cref="Element(IEnumerable{IntExpr}, IntExpr)"/>
    [OverloadResolutionPriority(-1)]
    public static IntExpr Element(IEnumerable<int> items, IntExpr index) => Element(Numbers(items), index);

    /// <inheritdoc cref="Table(IEnumerable{IntExpr}, TupleSet)"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Table(IEnumerable<IntExpr> items, IEnumerable<IReadOnlyList<long>> rows)
    {
        IntExpr[] arguments = Require.Expressions(items);
        return new Extension(arguments, new TupleSet(arguments.Length, rows));
    }

    /// <inheritdoc cref="Table(IEnumerable{IntExpr}, TupleSet)"/>
    [OverloadResolutionPriority(-2)]
    public static Constraint Table(IEnumerable<IntExpr> items, IEnumerable<IReadOnlyList<int>> rows) =>
        Table(items, Require.NotNull(rows).Select(long[] (row) => [.. Require.NotNull(row, nameof(rows))]));

    /// <inheritdoc cref="Cumulative(IEnumerable{Interval}, IEnumerable{IntExpr}, IntExpr)"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Cumulative(IEnumerable<Interval> tasks, IEnumerable<long> demands, IntExpr capacity) =>
        Cumulative(tasks, Numbers(demands), capacity);

    /// <inheritdoc cref="Cumulative(IEnumerable{Interval}, IEnumerable{IntExpr}, IntExpr)"/>
    [OverloadResolutionPriority(-1)]
    public static Constraint Cumulative(IEnumerable<Interval> tasks, IEnumerable<int> demands, IntExpr capacity) =>
        Cumulative(tasks, Numbers(demands), capacity);

    private static Constraint[] Truths(IEnumerable<BoolVar> variables) =>
        Require.Constraints(
            Require.NotNull(variables).Select(b => (Constraint)Require.NotNull(b, nameof(variables))), nameof(variables));

    private static IEnumerable<IntExpr> Numbers(
        IEnumerable<long> values, [CallerArgumentExpression(nameof(values))] string name = "") =>
        Require.NotNull(values, name).Select(value => (IntExpr)Require.Value(value, name));

    private static IEnumerable<IntExpr> Numbers(
        IEnumerable<int> values, [CallerArgumentExpression(nameof(values))] string name = "") =>
        Require.NotNull(values, name).Select(value => (IntExpr)value);
}
