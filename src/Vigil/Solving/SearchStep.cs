namespace Vigil;

/// <summary>One branch of a search.</summary>
/// <param name="Variable">A variable of the model, or an expression that one of its search phases names.</param>
/// <param name="Kind">How it compares with the value.</param>
/// <param name="Value">The value.</param>
/// <param name="IsOpen">Whether the opposite branch is still to be searched.</param>
public readonly record struct SearchStep(IntExpr Variable, StepKind Kind, long Value, bool IsOpen = false);

/// <summary>How a <see cref="SearchStep"/> compares its variable with its value.</summary>
public enum StepKind
{
    /// <summary>The variable has the value.</summary>
    Equal,

    /// <summary>The variable has another value.</summary>
    NotEqual,

    /// <summary>The variable is no larger than the value.</summary>
    AtMost,

    /// <summary>The variable is no smaller than the value.</summary>
    AtLeast,
}
