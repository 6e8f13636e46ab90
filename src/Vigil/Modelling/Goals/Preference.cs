namespace Vigil;

/// <summary>A soft constraint, from <see cref="Model.Prefer"/>.</summary>
public sealed class Preference
{
    private readonly string? _name;

    internal Preference(Constraint constraint, long weight, string? name) =>
        (Constraint, Weight, _name) = (constraint, weight, name);

    /// <summary>What should hold.</summary>
    public Constraint Constraint { get; }

    /// <summary>What it costs if it does not.</summary>
    public long Weight { get; }

    /// <summary>The given name, or else the constraint as it was written.</summary>
    public string Name => _name ?? Constraint.ToString();

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}
