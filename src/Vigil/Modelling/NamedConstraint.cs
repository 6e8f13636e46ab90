namespace Vigil;

/// <summary>A constraint, or the conjunction of all that were added under one name.</summary>
public sealed class NamedConstraint
{
    private readonly string? _name;

    internal NamedConstraint(string? name, Constraint constraint) => (_name, Constraint) = (name, constraint);

    /// <summary>The given name, or else the constraint as it was written.</summary>
    public string Name => _name ?? Constraint.ToString();

    /// <summary>What it requires.</summary>
    public Constraint Constraint { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
