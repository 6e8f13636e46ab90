namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The builtins that the reader treats specially.</summary>
internal enum BuiltinKind : byte { Other, Equal, NotEqual, LessOrEqual, Less, Membership, LinearLessOrEqual, LinearOther }

/// <summary>
/// A FlatZinc predicate. Each also exists with the suffixes <c>_reif</c> and <c>_imp</c>, which add a control Boolean.
/// </summary>
/// <param name="Signature">One letter for each argument: see <see cref="Signatures"/>.</param>
/// <param name="Meaning">Builds the constraint. It adds no variable, so the result can be negated and nested.</param>
/// <param name="Kind">Which special builtin it is, if any.</param>
/// <param name="MayTakeResult">
/// Whether one more argument reifies it with no suffix, as in <c>array_bool_or(items, result)</c>.
/// </param>
internal sealed record Builtin(
    string Signature, Func<CallArguments, Constraint> Meaning, BuiltinKind Kind = BuiltinKind.Other, bool MayTakeResult = false)
{
    public bool IsLinear => Kind is BuiltinKind.LinearLessOrEqual or BuiltinKind.LinearOther;

    public bool IsComparison => IsLinear || Kind is >= BuiltinKind.Equal and <= BuiltinKind.Less;
}
