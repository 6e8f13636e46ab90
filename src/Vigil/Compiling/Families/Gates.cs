using Vigil.Kernel;

namespace Vigil.Compiling;

/// <summary>Compiles the maximum, minimum and product of values that are 0 or 1 into clauses.</summary>
internal static class Gates
{
    public static bool IsBit(Domains domains, int x) => domains.Min(x) >= 0 && domains.Max(x) <= 1;

    /// <summary>The result is 1 if any input is 1 (or if all are), and else 0.</summary>
    public static Formula Equal(Logic logic, bool isOr, int[] inputs, int result) => logic.And(
        logic.Of(Atom.AtLeast(result, 0)),
        logic.Of(Atom.AtMost(result, 1)),
        Equal(logic, isOr, Array.ConvertAll(inputs, x => logic.Is(x, 1)), logic.Is(result, 1)));

    /// <summary>The output holds exactly if any input does (or if all do).</summary>
    public static Formula Equal(Logic logic, bool isOr, Formula[] inputs, Formula output)
    {
        // A square names its input twice, which would keep the long clause from becoming unit.
        if (inputs is [AtomFormula first, AtomFormula second] && first.Atom == second.Atom) inputs = [first];
        if (!isOr) (inputs, output) = (Array.ConvertAll(inputs, input => !input), !output);
        var clauses = new Formula[inputs.Length + 1];
        for (int i = 0; i < inputs.Length; i++) clauses[i] = logic.Implies(inputs[i], output);
        clauses[^1] = logic.Or([!output, .. inputs]);
        return logic.And(clauses);
    }
}
