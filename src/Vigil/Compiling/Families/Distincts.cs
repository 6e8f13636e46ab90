using Vigil.Connectives;
using Vigil.Kernel;
using Vigil.Propagators.AllDifferent;
using Vigil.Propagators.Sets;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Chooses the algorithm for all-different.</summary>
internal static class Distincts
{
    /// <summary>
    /// Limits on the graph of a matching: the values of one variable and of all, and the words of all its rows.
    /// </summary>
    private const long MostValuesOfOne = 1 << 14, MostValues = 1 << 18, MostWords = 1 << 21;

    private const int LongestPermutationInClauses = 200;

    public static Formula Of(Compiler compiler, int[] items, Consistency consistency)
    {
        Store store = compiler.Store;
        if (items.Distinct().Count() < items.Length) return compiler.Logic.False;
        if (items.Length <= 2) return items is [int x, int y] ? !compiler.Logic.Equal(x, 0, y) : compiler.Logic.True;
        if (compiler.IsPosting && store.Log is not null && ValuesIfPermutation(store, items) is ValueSet values)
        {
            // Each value must be taken. For learning, those clauses do more than reasoning on bounds, and cost less.
            if (consistency == Consistency.Default) consistency = Consistency.Value;
            foreach (long value in values.Values)
                compiler.Post(compiler.Logic.Or([.. items.Select(item => compiler.Logic.Is(item, value))]));
        }
        return Leaf.Pair(
            () => consistency switch
            {
                Consistency.Value => new ValueDistinct(store, items),
                Consistency.Domain => ByMatching(store, items),
                _ => new BoundsDistinct(store, items),
            },
            () => new SomeEqual(store, items),
            consistency == Consistency.Value ? new DistinctRule(items) : null);
    }

    private static ValueSet? ValuesIfPermutation(Store store, int[] items)
    {
        if (items.Length > LongestPermutationInClauses) return null;
        ValueSet values = ValueSet.OfRanges(items.SelectMany(store.Ranges));
        return values.Count == items.Length ? values : null;
    }

    /// <summary>Variables that are too wide for a graph are left to reasoning on bounds.</summary>
    private static Propagator ByMatching(Store store, int[] items)
    {
        int[] narrow = Array.FindAll(items, x => store.Count(x) <= MostValuesOfOne);
        ValueSet values = ValueSet.OfRanges(narrow.SelectMany(store.Ranges));
        ValueWindow[] windows = values.Count <= MostValues ? ValueWindow.Cover([.. values.Values]) : [];
        if (windows.Length == 0 || (long)windows.Length * narrow.Length > MostWords) return new BoundsDistinct(store, items);

        var matching = new DomainDistinct(store, narrow, windows);
        return narrow.Length == items.Length ? matching : new And(store, [new BoundsDistinct(store, items), matching]);
    }
}
