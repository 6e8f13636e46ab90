using Vigil.Modelling;

namespace Vigil;

/// <summary>An immutable condition on variables. Any constraints combine with <c>&amp; | ^ !</c>, to any depth.</summary>
public abstract class Constraint
{
    private protected Constraint(Lineage lineage) => Lineage = lineage;

    internal Lineage Lineage { get; }

    internal virtual Precedence Precedence => Precedence.Primary;

    /// <summary>The constraint that always holds, or the one that never does.</summary>
    public static implicit operator Constraint(bool value) => value ? Truth.True : Truth.False;

    /// <summary>The constraint that <paramref name="operand"/> does not hold.</summary>
    public static Constraint operator !(Constraint operand) => new Negation(Require.NotNull(operand));

    /// <summary>The constraint that both hold.</summary>
    public static Constraint operator &(Constraint left, Constraint right) =>
        new Junction(JunctionKind.And, Pair(left, right), infix: true);

    /// <summary>The constraint that at least one holds.</summary>
    public static Constraint operator |(Constraint left, Constraint right) =>
        new Junction(JunctionKind.Or, Pair(left, right), infix: true);

    /// <summary>The constraint that exactly one holds.</summary>
    public static Constraint operator ^(Constraint left, Constraint right) =>
        new Junction(JunctionKind.Xor, Pair(left, right), infix: true);

    // Without these two, C# would compare the references, and the bool would convert to a constraint unnoticed.

    /// <summary>The constraint that both hold or neither does, as <see cref="Iff"/>.</summary>
    public static Constraint operator ==(Constraint left, Constraint right)
    {
        Constraint[] pair = Pair(left, right);
        return pair[0].Iff(pair[1]);
    }

    /// <summary>The constraint that exactly one holds, as <c>^</c>.</summary>
    public static Constraint operator !=(Constraint left, Constraint right) => left ^ right;

    /// <summary>The constraint that <paramref name="consequence"/> holds if this one does.</summary>
    public Constraint Implies(Constraint consequence) => new Implication(this, Require.NotNull(consequence));

    /// <summary>The constraint that this one and <paramref name="other"/> both hold, or neither does.</summary>
    public Constraint Iff(Constraint other) => new Equivalence(this, Require.NotNull(other));

    /// <summary>The expression that is 1 where this constraint holds, and 0 elsewhere.</summary>
    public IntExpr AsInt() => new Indicator(this);

    /// <summary>Whether <paramref name="obj"/> is this very object. Use <c>==</c> to make a constraint.</summary>
    public sealed override bool Equals(object? obj) => ReferenceEquals(this, obj);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => base.GetHashCode();

    /// <summary>The constraint as it was written.</summary>
    public sealed override string ToString() => new Printer().Operand(this).ToString();

    /// <summary>The meaning. Call it through <see cref="Evaluator.Holds"/>.</summary>
    internal abstract bool Holds(Evaluator evaluator);

    internal abstract void Print(Printer printer);

    private static Constraint[] Pair(Constraint left, Constraint right)
    {
        _ = Require.NotNull(left).Lineage.Above(Require.NotNull(right).Lineage, nameof(right));
        return [left, right];
    }
}
