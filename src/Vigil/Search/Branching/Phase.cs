namespace Vigil.Search;

/// <summary>The public value orders, with the same numbers.</summary>
internal enum ValueChoice : byte
{
    Min, Max, Random, Middle, Median, LowerHalf, UpperHalf, RandomHalf, FirstRange, NotMin, NotMax, NotMedian, NotRandom,
}

/// <summary>Variables that search fixes before it goes on to the next phase.</summary>
/// <param name="Variables">The variables.</param>
/// <param name="Values">Which value to try first, for each variable.</param>
/// <param name="Selector">Which variable to take; null for the first unfixed one.</param>
/// <param name="IsAuxiliary">Whether solutions that differ only here count as one.</param>
internal sealed record Phase(int[] Variables, ValueChoice[] Values, VariableSelector? Selector, bool IsAuxiliary);
