namespace Vigil.Modelling;

/// <summary>Gives constraints and expressions their meaning under one assignment of the model's variables.</summary>
internal sealed class Evaluator(long[] values)
{
    /// <summary>Higher nodes may be shared many times over, or be deep, so they are remembered and guarded.</summary>
    private const int SmallTree = 5;

    private Dictionary<Constraint, bool>? _truths;
    private Dictionary<IntExpr, Int128?>? _values;

    public long this[IntVar variable] => variable.Index < values.Length
        ? values[variable.Index]
        : throw new ArgumentException($"{variable} was added to the model after this search began.", nameof(variable));

    /// <summary>The value, for a user who asks for it.</summary>
    public long Number(IntExpr expression) =>
        Value(expression) is Int128 value && value == (long)value
            && (expression is not Power || Int128.Abs(value) <= ValueSet.MaxMagnitude)
            ? (long)value
            : throw new InvalidOperationException($"{expression} is undefined in this solution, or too large.");

    public bool Holds(Constraint constraint)
    {
        if (constraint.Lineage.Height <= SmallTree) return constraint.Holds(this);
        if (DeepRecursion.StackIsLow) return DeepRecursion.OnFreshStack(constraint, Holds);
        _truths ??= [];
        return _truths.TryGetValue(constraint, out bool known) ? known : _truths[constraint] = constraint.Holds(this);
    }

    /// <summary>The exact value, or null where it is undefined.</summary>
    public Int128? Value(IntExpr expression)
    {
        if (expression.Lineage.Height <= SmallTree) return expression.Value(this);
        if (DeepRecursion.StackIsLow) return DeepRecursion.OnFreshStack(expression, Value);
        _values ??= [];
        return _values.TryGetValue(expression, out Int128? known) ? known : _values[expression] = expression.Value(this);
    }

    /// <summary>The values of storable expressions, or null if any is undefined.</summary>
    public long[]? Values(IntExpr[] expressions)
    {
        long[] result = new long[expressions.Length];
        for (int i = 0; i < result.Length; i++)
        {
            if (Value(expressions[i]) is not Int128 value) return null;
            result[i] = (long)value;
        }
        return result;
    }
}
