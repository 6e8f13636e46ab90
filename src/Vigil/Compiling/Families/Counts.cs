using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Counting;

namespace Vigil.Compiling;

/// <summary>
/// Compiles the constraints that count values. A wrong count is one that differs from a variable with the true one.
/// </summary>
internal static class Counts
{
    /// <summary>More values are counted one by one, because a flow's memory grows with their square.</summary>
    private const int MostValuesInFlow = 1 << 13;

    public static Formula Occurrences(Compiler compiler, int[] items, int value, int count)
    {
        (Store store, Logic logic) = (compiler.Store, compiler.Logic);
        if (store.IsFixed(value)) return OfValue(compiler, items, store.Min(value), count);
        (Int128, int)[] terms = [.. items.Select(x => (Int128.One, compiler.BooleanOf(logic.Equal(x, 0, value)))), (-1, count)];
        return Sums.Compare(logic, store, Sum.Of(store, terms, 0), Relation.Equal);
    }

    public static Formula DistinctValues(Compiler compiler, DistinctCount function, int[] arguments, int count)
    {
        int[] items = [.. arguments.Distinct()];
        if (items.Length <= 1) return compiler.Logic.Is(count, items.Length);
        return new Leaf(
            () => new NumberOfValues(compiler.Store, items, count),
            () => !compiler.Logic.Equal(compiler.ValueOf(function, items).Variable, 0, count));
    }

    public static Formula Cardinalities(Compiler compiler, ValueCounts constraint, int[] arguments)
    {
        Logic logic = compiler.Logic;
        int[] items = arguments[..constraint.ItemCount];
        SortedDictionary<long, int> countOf = [];
        List<Formula> parts = [];
        foreach ((long value, int count) in constraint.Values.Zip(arguments[items.Length..]))
        {
            if (!countOf.TryAdd(value, count)) parts.Add(logic.Equal(countOf[value], 0, count));
        }

        Formula OneByOne() => logic.And([.. countOf.Select(pair => OfValue(compiler, items, pair.Key, pair.Value))]);
        bool byFlow = constraint.Consistency == Consistency.Domain;
        parts.Add(countOf.Count is <= 1 or > MostValuesInFlow || items.Length == 0 ? OneByOne() : new Leaf(
            () => new GlobalCardinality(compiler.Store, items, [.. countOf.Keys], [.. countOf.Values], byFlow),
            () => !OneByOne()));
        return logic.And([.. parts]);
    }

    public static Formula OncePerLine(Compiler compiler, int[] cells, int size, long value)
    {
        if (size == 0) return compiler.Logic.True;
        IEnumerable<int[]> columns = Enumerable.Range(0, size)
            .Select(column => Enumerable.Range(0, size).Select(row => cells[(row * size) + column]).ToArray());
        return new Leaf(
            () => new PermutationMatrix(compiler.Store, cells, size, value),
            () => compiler.Logic.Or(
                [.. cells.Chunk(size).Concat(columns).Select(line => !Exactly(compiler.Logic, line, value, 1))]));
    }

    private static Formula OfValue(Compiler compiler, int[] arguments, long value, int count)
    {
        Store store = compiler.Store;
        compiler.AbandonIfInterrupted();
        int[] items = Array.FindAll(arguments, x => store.Contains(x, value));
        if (items.Length == 0) return compiler.Logic.Is(count, 0);
        return new Leaf(() => new Occurrence(store, items, value, count), () =>
        {
            if (store.IsFixed(count)) return !Exactly(compiler.Logic, items, value, store.Min(count));
            int actual = store.NewVariable(0, items.Length);
            compiler.Post(OfValue(compiler, items, value, actual));
            return !compiler.Logic.Equal(actual, 0, count);
        });
    }

    private static Formula Exactly(Logic logic, int[] items, long value, long count)
    {
        Formula[] takers = Array.ConvertAll(items, x => logic.Is(x, value));
        return logic.And(logic.AtLeast(count, takers), logic.AtMost(count, takers));
    }
}
