namespace Vigil;

/// <summary>One argument of a <see cref="CustomConstraint"/>, given by its position, compared with a value.</summary>
public readonly record struct Fact
{
    private Fact(int argument, Modelling.Relation relation, long value) =>
        (Argument, Relation, Value) = (argument, relation, value);

    internal int Argument { get; }

    internal Modelling.Relation Relation { get; }

    internal long Value { get; }

    /// <summary>The argument has the value.</summary>
    public static Fact Equal(int argument, long value) => new(argument, Modelling.Relation.Equal, value);

    /// <summary>The argument has another value.</summary>
    public static Fact NotEqual(int argument, long value) => new(argument, Modelling.Relation.NotEqual, value);

    /// <summary>The argument is no larger than the value.</summary>
    public static Fact AtMost(int argument, long value) => new(argument, Modelling.Relation.LessOrEqual, value);

    /// <summary>The argument is no smaller than the value.</summary>
    public static Fact AtLeast(int argument, long value) => new(argument, Modelling.Relation.GreaterOrEqual, value);

    /// <summary>The fact as <c>argument 0 &lt;= 5</c>.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"argument {Argument}{Modelling.Comparison.SymbolOf(Relation)}{Value}");
}
