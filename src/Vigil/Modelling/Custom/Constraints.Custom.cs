using Vigil.Modelling;

namespace Vigil;

public static partial class Constraints
{
    /// <summary>A constraint of your own, from its meaning alone. It prunes once a single variable is unfixed.</summary>
    /// <param name="name">What to print it as.</param>
    /// <param name="arguments">What it constrains.</param>
    /// <param name="holds">
    /// Whether values, one for each argument, satisfy it. It must be pure: several threads may call it.
    /// </param>
    /// <seealso cref="CustomConstraint"/>
    public static Constraint Custom(string name, IEnumerable<IntExpr> arguments, Func<ReadOnlySpan<long>, bool> holds) =>
        new UserRelation(Require.NotNull(name), Require.Expressions(arguments), Require.NotNull(holds));
}
