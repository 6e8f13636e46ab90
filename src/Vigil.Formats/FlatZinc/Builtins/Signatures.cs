using Vigil.Formats.FlatZinc.Syntax;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>Checks arguments against the letters of a signature. A capital is an array of what the small letter is.</summary>
/// <remarks>
/// <c>k</c> is a constant, <c>s</c> a constant set, and <c>i</c> an integer or Boolean whose value is needed.
/// The others are Booleans for which a constraint can stand: the body gains from <c>p</c> being true, from <c>n</c> being false,
/// and from either for <c>b</c>.
/// </remarks>
internal static class Signatures
{
    /// <summary>What is wrong with the arguments, as the rest of a sentence; null if nothing.</summary>
    public static string? Mismatch(string signature, bool hasControl, Argument[] arguments, FlatVariables variables)
    {
        int count = signature.Length + (hasControl ? 1 : 0);
        if (arguments.Length != count) return $"takes {count} argument{(count == 1 ? "" : "s")}, but has {arguments.Length}";
        for (int i = 0; i < count; i++)
        {
            if (Needed(i < signature.Length ? signature[i] : 'b', arguments[i], variables) is string needed)
                return $"needs {needed} as argument {i + 1}";
        }
        return null;
    }

    private static string? Needed(char letter, Argument argument, FlatVariables variables) => letter switch
    {
        'k' => argument.IsConstant ? null : "a constant",
        'K' => argument.Compound is long[]? null : "an array of constants",
        's' => argument.Compound is ValueSet ? null : "a constant set of integers",
        'i' => argument.IsScalar ? null : "an integer or a Boolean",
        'I' => argument.Compound is long[] or Operand[]? null : "an array of integers or Booleans",
        'p' or 'n' or 'b' => argument.IsScalar && variables.IsBoolean(argument.Scalar) ? null : "a Boolean",
        _ => argument.Operands is Operand[] operands && AreBooleans(operands, variables) ? null : "an array of Booleans",
    };

    public static bool AreBooleans(Operand[] operands, FlatVariables variables)
    {
        foreach (Operand operand in operands)
        {
            if (!variables.IsBoolean(operand)) return false;
        }
        return true;
    }
}
