using Vigil.Formats.FlatZinc.Syntax;

namespace Vigil.Formats.FlatZinc.Translation;

/// <summary>Gives bounds to the integers that are declared with none.</summary>
/// <remarks>They are far beyond every number in the file, and yet small enough for most sums to fit in 64 bits.</remarks>
internal static class OpenBounds
{
    /// <summary>Gecode's limit, so that a search from the smallest value prints what its users expect.</summary>
    private const long LeastLimit = int.MaxValue - 1;

    private const long LeastDefinedLimit = 1L << 50, GreatestLimit = ValueSet.MaxMagnitude - 1;
    private const double Margin = 1024;

    /// <summary>Closes the open ends, and gives each with its variable.</summary>
    public static List<(Operand Variable, long Bound)> Close(FlatProgram program)
    {
        FlatVariables variables = program.Variables;
        List<(Operand, long)> closed = [];
        long? freeLimit = null;
        for (int i = 0; i < variables.Count; i++)
        {
            Operand variable = Operand.OfVariable(i);
            ValueSet domain = variables.DomainOf(variable);
            if (!IsOpen(domain) || variables.Resolve(variable) != variable) continue;

            freeLimit ??=
                Math.Clamp((long)Math.Min(Margin * LargestMagnitude(program), GreatestLimit), LeastLimit, GreatestLimit);
            long limit = variables.IsDefined(i) ? Math.Max(freeLimit.Value, LeastDefinedLimit) : freeLimit.Value;
            if (domain.Min < -limit) closed.Add((variable, -limit));
            if (domain.Max > limit) closed.Add((variable, limit));
            variables.Restrict(variable, ValueSet.Range(-limit, limit));
        }
        return closed;
    }

    private static bool IsOpen(ValueSet domain) => domain.Min == -ValueSet.MaxMagnitude || domain.Max == ValueSet.MaxMagnitude;

    private static double LargestMagnitude(FlatProgram program)
    {
        double largest = 0;
        HashSet<object> seen = [];
        for (int i = 0; i < program.Variables.Count; i++) largest = Math.Max(largest, OfOperand(Operand.OfVariable(i)));
        foreach (Call call in program.Calls)
        {
            foreach (Argument argument in call.Arguments)
            {
                if (argument.IsScalar) largest = Math.Max(largest, OfOperand(argument.Scalar));
                else if (argument.Compound is ValueSet set) largest = Math.Max(largest, OfSet(set));
                else if (seen.Add(argument.Compound!)) largest = argument.Operands!.Select(OfOperand).Append(largest).Max();
            }
            if (call.Builtin.IsLinear && call.Arguments is [{ Compound: long[] weights }, { Compound: Operand[] items }, _])
                largest = Math.Max(largest, weights.Zip(items, (weight, item) => Math.Abs(weight) * OfOperand(item)).Sum());
        }
        return largest;

        double OfOperand(Operand operand) =>
            operand.IsVariable ? OfSet(program.Variables.DomainOf(operand)) : Math.Abs(operand.Value);
    }

    /// <summary>The largest finite end of the first and last ranges.</summary>
    private static double OfSet(ValueSet set) => set.IsEmpty
        ? 0
        : new[] { set.Min, set.Ranges[0].Max, set.Ranges[^1].Min, set.Max }.Max(end => Math.Abs(end) % ValueSet.MaxMagnitude);
}
