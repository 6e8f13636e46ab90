using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The globals that count values, as trees over the library's constraints.</summary>
internal static class Counting
{
    /// <summary><c>(items, exempt)</c>: only exempt values may be taken twice.</summary>
    public static Constraint AllDifferentExcept(CallArguments a)
    {
        (IntExpr[] items, ValueSet exempt) = (a.Ints(0), a.Set(1));
        ValueSet values = ValueSet.OfRanges(a.Domains(0).SelectMany(domain => domain.Ranges));
        return And(a.Interruptible(values.Count <= 4L * items.Length
            ? values.Values.Where(value => !exempt.Contains(value)).Select(value => Count(items, value) <= 1)
            : items.SelectMany((item, i) => items.Skip(i + 1).Select(other => item.In(exempt) | item != other))));
    }

    /// <summary><c>(items, values, least, most)</c>: each value is taken between its least and its most times.</summary>
    public static Constraint CountsBetween(CallArguments a)
    {
        (IntExpr[] items, long[] least, long[] most) = (a.SameLength(1, 2, 3).Ints(0), a.Numbers(2), a.Numbers(3));
        return And(a.Interruptible(a.Numbers(1))
            .Select((value, i) => Count(items, value) >= least[i] & Count(items, value) <= most[i]));
    }

    /// <summary><c>(first bin, loads, bins, weights)</c>: each load is the weight of the items in its bin.</summary>
    public static Constraint BinLoads(CallArguments a)
    {
        (long first, IntExpr[] loads, IntExpr[] bins, long[] weights) =
            (a.Number(0), a.Ints(1), a.SameLength(2, 3).Ints(2), a.Numbers(3));
        ValueSet numbers = ValueSet.Range(first, first + loads.Length - 1);
        return And(
        [
            .. bins.Select(bin => bin.In(numbers)),
            Sum(loads) == Sum(a.Ints(3)),
            .. a.Interruptible(loads).Select((load, i) => load == Sum(weights, bins.Select(bin => (bin == first + i).AsInt()))),
        ]);
    }
}
