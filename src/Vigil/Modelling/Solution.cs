using Vigil.Modelling;

namespace Vigil;

/// <summary>A value for each variable of a model. It is immutable, and outlives the search that found it.</summary>
public sealed class Solution
{
    private readonly Model _model;
    private readonly long[] _values;

    internal Solution(Model model, long[] values) => (_model, _values) = (model, values);

    internal Model Owner => _model.Owner;

    internal int VariableCount => _values.Length;

    /// <summary>The value of a variable, or of any expression over the variables.</summary>
    /// <exception cref="InvalidOperationException">The expression is undefined here, or its value does not fit.</exception>
    public long this[IntExpr expression]
    {
        get
        {
            _model.RequireOwn(Require.NotNull(expression).Lineage, nameof(expression));
            return expression is IntVar variable && variable.Index < _values.Length
                ? _values[variable.Index]
                : new Evaluator(_values).Number(expression);
        }
    }

    /// <summary>Whether a Boolean variable is true.</summary>
    public bool this[BoolVar variable] => this[(IntExpr)Require.NotNull(variable)] == 1;

    /// <summary>Whether a constraint holds. It need not be one of the model's.</summary>
    public bool this[Constraint constraint]
    {
        get
        {
            _model.RequireOwn(Require.NotNull(constraint).Lineage, nameof(constraint));
            return new Evaluator(_values).Holds(constraint);
        }
    }

    /// <summary>The values of several expressions, in a new array.</summary>
    public long[] this[IEnumerable<IntExpr> expressions] => [.. Require.NotNull(expressions).Select(item => this[item])];

    /// <summary>Whether each of several Boolean variables is true, in a new array.</summary>
    public bool[] this[IEnumerable<BoolVar> variables] => [.. Require.NotNull(variables).Select(item => this[item])];

    /// <summary>Whether each of several constraints holds, in a new array.</summary>
    public bool[] this[IEnumerable<Constraint> constraints] => [.. Require.NotNull(constraints).Select(item => this[item])];

    /// <summary>The values of a matrix, in new arrays.</summary>
    public long[][] this[IEnumerable<IEnumerable<IntExpr>> rows] => [.. Require.NotNull(rows).Select(row => this[row])];

    /// <summary>The values of a Boolean matrix, in new arrays.</summary>
    public bool[][] this[IEnumerable<IEnumerable<BoolVar>> rows] => [.. Require.NotNull(rows).Select(row => this[row])];

    /// <summary>The values as <c>x = 1, y = 2</c>.</summary>
    public override string ToString() =>
        string.Join(", ", _values.Select((value, i) => FormattableString.Invariant($"{_model.Variables[i]} = {value}")));

    /// <summary>What this breaks of the model, by the constraints' meaning and with no propagator; null if nothing.</summary>
    internal Constraint? FindViolation()
    {
        if (_model.Variables.FirstOrDefault(x => !x.Domain.Contains(_values[x.Index])) is IntVar outside)
            return outside.In(outside.Domain);
        var evaluator = new Evaluator(_values);
        return _model.Constraints.FirstOrDefault(constraint => !evaluator.Holds(constraint));
    }
}
