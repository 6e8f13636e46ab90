namespace Vigil;

/// <summary>Named constraints that cannot all hold, together with the domains and the constraints that have no name.</summary>
public sealed class ConflictSet
{
    internal ConflictSet(NamedConstraint[] constraints, bool isMinimal) => (Constraints, IsMinimal) = (constraints, isMinimal);

    /// <summary>In the order they were added. It is empty if those without a name conflict by themselves.</summary>
    public IReadOnlyList<NamedConstraint> Constraints { get; }

    /// <summary>
    /// Whether the rest can hold once any one is dropped. It is false only if a limit or a cancellation came first.
    /// </summary>
    public bool IsMinimal { get; }

    /// <summary>The names, one to a line.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Constraints);
}
