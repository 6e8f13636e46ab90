using Vigil.Modelling;

namespace Vigil;

/// <summary>A problem: variables, constraints, and perhaps objectives and a search order.</summary>
/// <remarks>
/// Solving does not change a model. Several threads may solve it at once, as long as none is adding to it when another starts.
/// </remarks>
public sealed partial class Model
{
    private static readonly ValueSet ZeroOrOne = ValueSet.Range(0, 1);

    private readonly List<IntVar> _variables = [];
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

    /// <summary>The variables, in order of creation.</summary>
    public IReadOnlyList<IntVar> Variables => _variables;

    /// <summary>The constraints, in the order they were added.</summary>
    public IReadOnlyList<Constraint> Constraints => _constraints;

    internal Model Owner => _owner;

    /// <summary>Creates a variable from <paramref name="min"/> to <paramref name="max"/> inclusive.</summary>
    public IntVar IntVar(long min, long max, string? name = null) => IntVar(Between(min, max), name);

    /// <summary>Creates a variable over a set of values.</summary>
    public IntVar IntVar(ValueSet domain, string? name = null) => NewInt(Group(name, domain));

    /// <summary>Creates an array of variables from <paramref name="min"/> to <paramref name="max"/> inclusive.</summary>
    public IntVar[] IntVars(int count, long min, long max, string? name = null) => IntVars(count, Between(min, max), name);

    /// <summary>Creates an array of variables over a set of values.</summary>
    public IntVar[] IntVars(int count, ValueSet domain, string? name = null) => Row(count, Group(name, domain, count), NewInt);

    /// <summary>Creates rows of variables from <paramref name="min"/> to <paramref name="max"/> inclusive.</summary>
    public IntVar[][] IntMatrix(int rows, int columns, long min, long max, string? name = null) =>
        IntMatrix(rows, columns, Between(min, max), name);

    /// <summary>Creates rows of variables over a set of values.</summary>
    public IntVar[][] IntMatrix(int rows, int columns, ValueSet domain, string? name = null) =>
        Matrix(rows, columns, Group(name, domain, rows, columns), NewInt);

    /// <summary>Creates a Boolean variable.</summary>
    public BoolVar BoolVar(string? name = null) => NewBool(Group(name, ZeroOrOne));

    /// <summary>Creates an array of Boolean variables.</summary>
    public BoolVar[] BoolVars(int count, string? name = null) => Row(count, Group(name, ZeroOrOne, count), NewBool);

    /// <summary>Creates rows of Boolean variables.</summary>
    public BoolVar[][] BoolMatrix(int rows, int columns, string? name = null) =>
        Matrix(rows, columns, Group(name, ZeroOrOne, rows, columns), NewBool);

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

    private static ValueSet Between(long min, long max) =>
        min <= max ? ValueSet.Range(min, max) : throw new ArgumentException($"The domain {min}..{max} is empty.", nameof(max));

    private static T[] Row<T>(int count, VariableGroup group, Func<VariableGroup, T> create)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var row = new T[count];
        for (int i = 0; i < count; i++) row[i] = create(group);
        return row;
    }

    private static T[][] Matrix<T>(int rows, int columns, VariableGroup group, Func<VariableGroup, T> create)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        return Row(rows, group, _ => Row(columns, group, create));
    }

    private VariableGroup Group(string? name, ValueSet domain, params int[] shape) => Require.NotNull(domain).IsEmpty
        ? throw new ArgumentException("The domain is empty.", nameof(domain))
        : new VariableGroup(name, domain, _variables.Count, shape);

    private IntVar NewInt(VariableGroup group) => Keep(new IntVar(this, _variables.Count, group));

    private BoolVar NewBool(VariableGroup group) => Keep(new BoolVar(this, _variables.Count, group));

    private T Keep<T>(T variable) where T : IntVar
    {
        _variables.Add(variable);
        return variable;
    }
}
