using Vigil.Modelling;

namespace Vigil;

/// <summary>A problem: variables, constraints, and perhaps objectives and a search order.</summary>
/// <remarks>
/// Solving does not change a model. Several threads may solve it at once, as long as none is adding to it when another starts.
/// </remarks>
public sealed partial class Model
{
    private readonly List<Constraint> _constraints = [];
    private readonly Dictionary<int, string> _names = [];

    /// <summary>The model that the variables belong to: this one, unless it is a snapshot.</summary>
    private readonly Model _owner;

    /// <summary>An empty model.</summary>
    public Model() => _owner = this;

    private Model(Model source)
    {
        (_owner, _variables, _constraints, _names) =
            (source._owner, [.. source._variables], [.. source._constraints], new(source._names));
        (_objectives, _preferences, _totalWeight) = ([.. source._objectives], [.. source._preferences], source._totalWeight);
        (_phases, _hints) = ([.. source._phases], new(source._hints));
    }

    /// <summary>The constraints, in the order they were added.</summary>
    public IReadOnlyList<Constraint> Constraints => _constraints;

    internal Model Owner => _owner;

    /// <summary>Requires <paramref name="constraint"/> to hold in every solution.</summary>
    public void Add(Constraint constraint)
    {
        RequireOwn(Require.NotNull(constraint).Lineage, nameof(constraint));
        _constraints.Add(constraint);
    }

    /// <summary>Requires <paramref name="constraint"/> to hold, under a name by which a conflict can be reported.</summary>
    /// <remarks>Constraints that share a name count there as one.</remarks>
    public void Add(Constraint constraint, string name)
    {
        Require.NotNull(name);
        Add(constraint);
        _names[_constraints.Count - 1] = name;
    }

    /// <summary>The variables, constraints and goals, one to a line.</summary>
    public override string ToString() => string.Join(Environment.NewLine,
    [
        .. _variables.Select(variable => $"{variable} in {variable.Domain}"),
        .. _constraints.Select((constraint, i) =>
            _names.TryGetValue(i, out string? name) ? $"{name}: {constraint}" : $"{constraint}"),
        .. _preferences.Select(preference =>
            FormattableString.Invariant($"Prefer({preference.Constraint}, {preference.Weight})")),
        .. _objectives.Select(goal =>
            goal is null ? "Minimize(Penalty)" : $"{(goal.Maximize ? "Maximize" : "Minimize")}({goal.Expression})"),
    ]);

    /// <summary>A copy, over the same variables, that later changes do not reach.</summary>
    internal Model Snapshot() => new(this);

    /// <summary>The constraints without a name, and the others by name. If none has a name, each is named by its text.</summary>
    internal (List<Constraint> Unnamed, NamedConstraint[] Named) SplitByName() => _names.Count == 0
        ? ([], [.. _constraints.Select(constraint => new NamedConstraint(null, constraint))])
        : ([.. _constraints.Where((_, i) => !_names.ContainsKey(i))],
            [.. _names.OrderBy(entry => entry.Key).GroupBy(entry => entry.Value, entry => _constraints[entry.Key])
                .Select(group => new NamedConstraint(group.Key, group.Aggregate((all, next) => all & next)))]);

    internal void RequireOwn(Lineage lineage, string name)
    {
        if (lineage.Owner is not null && lineage.Owner != _owner)
            throw new ArgumentException("A variable belongs to another model.", name);
    }
}
