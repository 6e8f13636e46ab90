namespace Vigil.Modelling;

internal enum Relation { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual }

/// <summary>Two expressions compared; false if either is undefined.</summary>
internal sealed class Comparison : Constraint
{
    private Comparison(IntExpr left, Relation relation, IntExpr right) : base(Lineage.Of(left, right))
    {
        Left = left;
        Relation = relation;
        Right = right;
    }

    public IntExpr Left { get; }

    public Relation Relation { get; }

    public IntExpr Right { get; }

    internal override Precedence Precedence =>
        Relation is Relation.Equal or Relation.NotEqual ? Precedence.Equality : Precedence.Order;

    public static Comparison Create(IntExpr left, Relation relation, IntExpr right)
    {
        if (!Require.NotNull(left).IsStorable) RequireComparable(left, relation, Require.NotNull(right), nameof(left));
        if (!Require.NotNull(right).IsStorable) RequireComparable(right, relation, left, nameof(right));
        return new Comparison(left, relation, right);
    }

    internal override bool Holds(Evaluator evaluator) =>
        evaluator.Value(Left) is Int128 left && evaluator.Value(Right) is Int128 right && Relation switch
        {
            Relation.Equal => left == right,
            Relation.NotEqual => left != right,
            Relation.Less => left < right,
            Relation.LessOrEqual => left <= right,
            Relation.Greater => left > right,
            _ => left >= right,
        };

    internal override void Print(Printer printer) =>
        printer.Operand(Left, Precedence.Sum).Text(SymbolOf(Relation)).Operand(Right, Precedence.Sum);

    public static string SymbolOf(Relation relation) => relation switch
    {
        Relation.Equal => " == ",
        Relation.NotEqual => " != ",
        Relation.Less => " < ",
        Relation.LessOrEqual => " <= ",
        Relation.Greater => " > ",
        _ => " >= ",
    };

    /// <summary>A sum needs no variable for its value, and nor does a function that is equated with something storable.</summary>
    private static void RequireComparable(IntExpr large, Relation relation, IntExpr other, string name)
    {
        if (large is LinearExpr || (large is Function && relation == Relation.Equal && other.IsStorable)) return;
        Require.Storable(large, name);
    }
}
