using Vigil.Modelling;

namespace Vigil;

// Creating variables, one at a time or in arrays.
public sealed partial class Model
{
    private static readonly ValueSet ZeroOrOne = ValueSet.Range(0, 1);

    private readonly List<IntVar> _variables = [];

    /// <summary>The variables, in order of creation.</summary>
    public IReadOnlyList<IntVar> Variables => _variables;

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
