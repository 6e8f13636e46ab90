using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>
/// The builtins <c>(weights, items, constant)</c>. One that only counts Booleans becomes a cardinality of constraints.
/// </summary>
internal static class Linear
{
    /// <summary>The most assignments of its first two variables for which an equation is made a table.</summary>
    private const int LargestTable = 20_000;

    public static IntExpr Total(CallArguments a) => Sum(a.SameLength(0, 1).Numbers(0), a.Ints(1));

    public static Constraint LessOrEqual(CallArguments a) =>
        a.IsCardinality ? AtMost(Target(a), Counted(a)) : Total(a) <= a.Int(2);

    public static Constraint NotEqual(CallArguments a) =>
        a.IsCardinality ? !Exactly(Target(a), Counted(a)) : Total(a) != a.Int(2);

    public static Constraint Equal(CallArguments a) => a.IsCardinality
        ? Exactly(Target(a), Counted(a))
        : (a.Consistency == Consistency.Domain ? AsTable(a) : null) ?? Total(a) == a.Int(2);

    /// <summary>Subtracting a Boolean is adding its negation, and subtracting 1.</summary>
    private static Constraint[] Counted(CallArguments a)
    {
        long[] weights = a.Numbers(0);
        Constraint[] items = a.Bools(1);
        for (int i = 0; i < items.Length; i++) items[i] = weights[i] > 0 ? items[i] : !items[i];
        return items;
    }

    private static long Target(CallArguments a) => Math.Min(a.Number(2) + a.Numbers(0).AsSpan().Count(-1), ValueSet.MaxMagnitude);

    /// <summary>
    /// MiniZinc asks for domain consistency where it turns two indices into one. Null if that would cost too much.
    /// </summary>
    private static Constraint? AsTable(CallArguments a)
    {
        long[] weights = a.SameLength(0, 1).Numbers(0);
        if (weights.Length != 3 || weights.Contains(0)) return null;
        ValueSet[] domains = a.Domains(1);
        int[] order = [.. Enumerable.Range(0, 3).OrderBy(i => domains[i].Count)];
        (int x, int y, int z) = (order[0], order[1], order[2]);
        if ((double)domains[x].Count * domains[y].Count > LargestTable) return null;

        List<long[]> rows = [];
        foreach (long first in domains[x].Values)
        {
            foreach (long second in domains[y].Values)
            {
                (Int128 third, Int128 rest) = Int128.DivRem(
                    a.Number(2) - Math.BigMul(weights[x], first) - Math.BigMul(weights[y], second), weights[z]);
                if (rest == 0 && third == (long)third && domains[z].Contains((long)third)) rows.Add([first, second, (long)third]);
            }
        }
        IntExpr[] items = a.Ints(1);
        return Table([items[x], items[y], items[z]], new TupleSet(3, rows));
    }
}
