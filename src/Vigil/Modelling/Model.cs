using Vigil.Modelling;

namespace Vigil;

/// <summary>A problem: variables, constraints, and perhaps objectives and a search order.</summary>
/// <remarks>Solving does not change a model. Several threads may solve it at once, while none adds to it.</remarks>
public sealed class Model
{
    private static readonly ValueSet ZeroOrOne = ValueSet.Range(0, 1);

    private readonly List<IntVar> _variables = [];
    private readonly List<Constraint> _constraints = [];
    private readonly List<Objective> _objectives = [];
    private readonly List<SearchPhase> _phases = [];

    /// <summary>The variables, in order of creation.</summary>
    public IReadOnlyList<IntVar> Variables => _variables;

    /// <summary>The constraints, in the order they were added.</summary>
    public IReadOnlyList<Constraint> Constraints => _constraints;

    internal IReadOnlyList<Objective> Objectives => _objectives;

    internal IReadOnlyList<SearchPhase> Phases => _phases;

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

    /// <summary>Asks for the smallest value. A later objective only breaks ties in the earlier ones.</summary>
    public void Minimize(IntExpr objective) => AddObjective(objective, maximize: false);

    /// <summary>Asks for the largest value. A later objective only breaks ties in the earlier ones.</summary>
    public void Maximize(IntExpr objective) => AddObjective(objective, maximize: true);

    /// <summary>Branches on a phase's variables after those of earlier phases, and before those that no phase names.</summary>
    /// <remarks>Auxiliary phases come last of all.</remarks>
    public void Branch(SearchPhase phase)
    {
        RequireOwn(Lineage.Of(Require.NotNull(phase).Expressions), nameof(phase));
        _phases.Add(phase);
    }

    internal void RequireOwn(Lineage lineage, string name)
    {
        if (lineage.Owner is not null && lineage.Owner != this) throw new ArgumentException("A variable belongs to another model.", name);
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

    private void AddObjective(IntExpr objective, bool maximize)
    {
        RequireOwn(Require.Storable(objective).Lineage, nameof(objective));
        _objectives.Add(new Objective(objective, maximize));
    }
}
