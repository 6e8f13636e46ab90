using Vigil.Search;

namespace Vigil.Solving.Teams;

/// <summary>The strategies of the learning searches that help the first, which keeps its own.</summary>
internal static class Portfolio
{
    private static readonly Strategy[] Helpers =
    [
        Strategy.Free with { NeighbourhoodWeight = 40, CoreWeight = 0.2, RestartUnit = 50, Decay = 0.9 },
        Strategy.Free with { NeighbourhoodWeight = 0.2, CoreWeight = 10, OrderWeight = 0.05, RestartUnit = 300 },
        Strategy.Free with { OrderWeight = 4, IntegerWeight = 1 },
        Strategy.Free with { NeighbourhoodWeight = 40, NeighbourhoodConflicts = 300, Decay = 0.99 },
    ];

    /// <param name="helper">From 1.</param>
    /// <param name="seed">The first search's seed.</param>
    public static Strategy For(int helper, int seed) =>
        Helpers[(helper - 1) % Helpers.Length] with { Seed = unchecked(seed + helper) };
}
