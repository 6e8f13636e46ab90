using Vigil.Modelling;

namespace Vigil;

/// <summary>A variable that is 0 or 1 in an expression, and false or true as a <see cref="Constraint"/>.</summary>
public sealed class BoolVar : IntVar
{
    private BoolLiteral? _isTrue;

    internal BoolVar(Model model, int index, VariableGroup group) : base(model, index, group)
    {
    }

    /// <summary>The constraint that the variable is true.</summary>
    public static implicit operator Constraint(BoolVar variable) =>
        Require.NotNull(variable)._isTrue ??= new BoolLiteral(variable);

    /// <summary>The constraint that the variable is false.</summary>
    public static Constraint operator !(BoolVar operand) => !(Constraint)operand;

    /// <summary>The constraint that both are true.</summary>
    public static Constraint operator &(BoolVar left, BoolVar right) => (Constraint)left & (Constraint)right;

    /// <summary>The constraint that at least one is true.</summary>
    public static Constraint operator |(BoolVar left, BoolVar right) => (Constraint)left | (Constraint)right;

    /// <summary>The constraint that exactly one is true.</summary>
    public static Constraint operator ^(BoolVar left, BoolVar right) => (Constraint)left ^ (Constraint)right;

    /// <summary>The constraint that <paramref name="consequence"/> holds if this variable is true.</summary>
    public Constraint Implies(Constraint consequence) => ((Constraint)this).Implies(consequence);

    /// <summary>The constraint that this variable is true exactly when <paramref name="other"/> holds.</summary>
    public Constraint Iff(Constraint other) => ((Constraint)this).Iff(other);
}
