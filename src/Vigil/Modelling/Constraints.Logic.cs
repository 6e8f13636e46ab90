using Vigil.Modelling;

namespace Vigil;

/// <summary>Builds constraints and expressions. Import it with <c>using static Vigil.Constraints;</c>.</summary>
public static partial class Constraints
{
    /// <summary>All hold; true if there are none.</summary>
    public static Constraint And(params IEnumerable<Constraint> constraints) =>
        new Junction(JunctionKind.And, Require.Constraints(constraints), infix: false);

    /// <summary>At least one holds; false if there are none.</summary>
    public static Constraint Or(params IEnumerable<Constraint> constraints) =>
        new Junction(JunctionKind.Or, Require.Constraints(constraints), infix: false);

    /// <summary>
    /// As <see cref="Or(IEnumerable{Constraint})"/>, but it also removes each value that every alternative rules out, at a higher
    /// cost.
    /// </summary>
    public static Constraint ConstructiveOr(params IEnumerable<Constraint> constraints) =>
        new Junction(JunctionKind.Or, Require.Constraints(constraints), infix: false) { IsConstructive = true };

    /// <summary>An odd number hold.</summary>
    public static Constraint Xor(params IEnumerable<Constraint> constraints) =>
        new Junction(JunctionKind.Xor, Require.Constraints(constraints), infix: false);

    /// <summary>At least <paramref name="count"/> hold.</summary>
    public static Constraint AtLeast(long count, params IEnumerable<Constraint> constraints) =>
        new Cardinality(CardinalityKind.AtLeast, Require.Value(count), Require.Constraints(constraints));

    /// <summary>At most <paramref name="count"/> hold.</summary>
    public static Constraint AtMost(long count, params IEnumerable<Constraint> constraints) =>
        new Cardinality(CardinalityKind.AtMost, Require.Value(count), Require.Constraints(constraints));

    /// <summary>Exactly <paramref name="count"/> hold.</summary>
    public static Constraint Exactly(long count, params IEnumerable<Constraint> constraints) =>
        new Cardinality(CardinalityKind.Exactly, Require.Value(count), Require.Constraints(constraints));
}
