using System.Runtime.CompilerServices;
using Vigil.Modelling;

namespace Vigil;

/// <summary>An immutable integer expression. Arithmetic is exact, and a comparison gives a <see cref="Constraint"/>.</summary>
/// <remarks>An undefined term, such as a division by zero, makes the nearest constraint around it false.</remarks>
public abstract class IntExpr
{
    private protected IntExpr(Lineage lineage, double magnitude)
    {
        Lineage = lineage;
        Magnitude = magnitude;
    }

    internal Lineage Lineage { get; }

    /// <summary>A bound on the absolute value, which catches overflow when the expression is built.</summary>
    internal double Magnitude { get; }

    /// <summary>Whether a variable could hold every value of the expression.</summary>
    internal bool IsStorable => Magnitude < ValueSet.MaxMagnitude || this is IntVar or Constant;

    internal virtual Precedence Precedence => Precedence.Primary;

    /// <summary>A constant.</summary>
    public static implicit operator IntExpr(long value) => new Constant(Require.Value(value));

    /// <summary>The sum.</summary>
    public static IntExpr operator +(IntExpr left, IntExpr right) =>
        new Addition(Summable(left), Summable(right), subtract: false);

    /// <summary>The difference.</summary>
    public static IntExpr operator -(IntExpr left, IntExpr right) =>
        new Addition(Summable(left), Summable(right), subtract: true);

    /// <summary>The negation.</summary>
    public static IntExpr operator -(IntExpr operand) => new Scaling(Require.Storable(operand), -1, ScalingForm.Minus);

    /// <summary>The product.</summary>
    public static IntExpr operator *(IntExpr left, IntExpr right) =>
        (Require.Storable(left), Require.Beside(right, [left])) switch
        {
            (Constant factor, _) => new Scaling(right, factor.Number, ScalingForm.FactorFirst),
            (_, Constant factor) => new Scaling(left, factor.Number, ScalingForm.FactorLast),
            _ => new Product(left, right),
        };

    /// <summary>The quotient, rounded towards zero as in C#. Undefined if <paramref name="right"/> is 0.</summary>
    public static IntExpr operator /(IntExpr left, IntExpr right) =>
        new Quotient(Require.Storable(left), Require.Beside(right, [left]), floor: false);

    /// <summary>
    /// The remainder, with the sign of <paramref name="left"/> as in C#. Undefined if <paramref name="right"/> is 0.
    /// </summary>
    public static IntExpr operator %(IntExpr left, IntExpr right) =>
        new Remainder(Require.Storable(left), Require.Beside(right, [left]), floor: false);

    /// <summary>The constraint that both are equal.</summary>
    public static Constraint operator ==(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.Equal, right);

    /// <summary>The constraint that they differ.</summary>
    public static Constraint operator !=(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.NotEqual, right);

    /// <summary>The constraint that <paramref name="left"/> is the smaller.</summary>
    public static Constraint operator <(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.Less, right);

    /// <summary>The constraint that <paramref name="left"/> is the larger.</summary>
    public static Constraint operator >(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.Greater, right);

    /// <summary>The constraint that <paramref name="left"/> is no larger.</summary>
    public static Constraint operator <=(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.LessOrEqual, right);

    /// <summary>The constraint that <paramref name="left"/> is no smaller.</summary>
    public static Constraint operator >=(IntExpr left, IntExpr right) => Comparison.Create(left, Relation.GreaterOrEqual, right);

    /// <summary>The constraint that the value is one of <paramref name="values"/>.</summary>
    public Constraint In(ValueSet values) => new Membership(Require.Storable(this), Require.NotNull(values));

    /// <summary>Whether <paramref name="obj"/> is this very object. Use <c>==</c> to make a constraint.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public override int GetHashCode() => base.GetHashCode();

    /// <summary>The expression as it was written.</summary>
    public sealed override string ToString() => new Printer().Operand(this).ToString();

    /// <summary>The meaning. Call it through <see cref="Evaluator.Value"/>.</summary>
    internal abstract Int128? Value(Evaluator evaluator);

    internal abstract void Print(Printer printer);

    /// <summary>Sums are computed in 128 bits, so one sum can be part of another without being storable.</summary>
    private static IntExpr Summable(IntExpr term, [CallerArgumentExpression(nameof(term))] string name = "") =>
        term is LinearExpr ? term : Require.Storable(term, name);
}
