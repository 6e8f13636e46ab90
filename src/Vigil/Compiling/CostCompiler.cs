using Vigil.Kernel;
using Vigil.Propagators.Linear;
using Vigil.Search;

namespace Vigil.Compiling;

/// <summary>Finds the sum behind an objective, through the equations that define it and its parts.</summary>
internal static class CostCompiler
{
    private const int FewestTerms = 3;

    /// <summary>Sums of this size leave room in 64 bits for any rewriting.</summary>
    private const long LargestCost = 1L << 44;

    /// <returns>Null if the objective is no sum, or too large a one.</returns>
    public static CostSum? Compile(Compiler compiler, ObjectiveBound objective)
    {
        Store store = compiler.Store;
        (int x, bool maximize) = objective.Goals[0];
        Sum cost = Expand(store, compiler.Equations, Sum.Of(store, [(maximize ? -1 : 1, x)], 0));
        if (cost.Terms.Length < FewestTerms || !IsSmall(store, cost) || Array.Exists(cost.Terms, term => term.Variable == x))
            return null;

        int[] spare = [.. Enumerable.Range(0, 2 * cost.Terms.Length).Select(_ => store.NewVariable(0, 2 * LargestCost))];
        compiler.Optional.AddRange(spare);
        return new CostSum(store, (maximize ? -1 : 1, x), cost.Terms.Select(term => ((long)term.Weight, term.Variable)),
            (long)cost.Offset, spare)
        {
            AtMost = (terms, limit) => new LinearLessOrEqual<long>(store,
                new([.. terms.Select(term => new Term<long>(term.Weight, term.Variable))], limit)),
        };
    }

    private static Sum Expand(Store store, List<Sum> equations, Sum cost)
    {
        Dictionary<int, Sum> definitions = [];
        foreach (Sum equation in equations)
        {
            if (IsSmall(store, equation) && TotalOf(store, equation) is (Int128 sign, int total))
                definitions.TryAdd(total, sign < 0 ? equation : -equation);
        }

        // A definition is used once, so that a cycle of them ends. Adding a multiple of it, which is 0, cancels its total.
        while (IsSmall(store, cost) && Array.Exists(cost.Terms, term => definitions.ContainsKey(term.Variable)))
        {
            List<(Int128, int)> terms = [.. cost.Terms];
            Int128 offset = cost.Offset;
            foreach ((Int128 weight, int x) in cost.Terms)
            {
                if (!definitions.Remove(x, out Sum definition)) continue;
                terms.AddRange(definition.Terms.Select(term => (weight * term.Weight, term.Variable)));
                offset += weight * definition.Offset;
            }
            cost = Sum.Of(store, [.. terms], offset);
        }
        return cost;
    }

    /// <summary>
    /// The term that looks like the total of the others: the widest one with a weight of ±1, if that is no Boolean.
    /// </summary>
    private static (Int128, int)? TotalOf(Store store, Sum equation)
    {
        (Int128, int)? total = null;
        long widest = 1;
        foreach ((Int128 weight, int x) in equation.Terms)
        {
            if (Int128.Abs(weight) == 1 && store.Max(x) - store.Min(x) > widest)
                (total, widest) = ((weight, x), store.Max(x) - store.Min(x));
        }
        return total;
    }

    private static bool IsSmall(Store store, Sum sum) => Math.Abs((double)sum.Offset)
        + sum.Terms.Sum(
            term => Math.Abs((double)term.Weight) * Math.Max(1.0, Math.Max(-store.Min(term.Variable), store.Max(term.Variable))))
        < LargestCost;
}
