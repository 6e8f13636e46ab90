namespace Vigil.Search;

/// <summary>The best solution that any search has found.</summary>
/// <param name="Objectives">Its value of each objective.</param>
/// <param name="Values">Its value of each variable of the store, if they are known.</param>
internal sealed record Incumbent(long[] Objectives, long[]? Values);
