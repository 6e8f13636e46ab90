namespace Vigil.Search;

/// <summary>All that can differ between two learning searches of one model.</summary>
/// <remarks>Free search divides its work between kinds of run by weight. Branching on activity has the weight 1.</remarks>
internal sealed record Strategy
{
    /// <summary>The model's order, with no restarts.</summary>
    public static Strategy Ordered { get; } = new() { IsFree = false, SmallStepsBeforeProbing = 200 };

    public static Strategy Free { get; } = new();

    public bool IsFree { get; init; } = true;

    public int Seed { get; init; }

    /// <summary>
    /// For search that is not free, the failures that each run may take, by its number from 1; null for one run.
    /// </summary>
    public Func<long, long>? FailuresOfRun { get; init; }

    /// <summary>How much of its activity a variable keeps at each conflict.</summary>
    public double Decay { get; init; } = 0.95;

    /// <summary>The conflicts of the shortest run between restarts.</summary>
    public int RestartUnit { get; init; } = 100;

    /// <summary>
    /// The weight of the model's order. The order of declaration, in a model that gives none, gets a tenth of it.
    /// </summary>
    public double OrderWeight { get; init; } = 0.4;

    /// <summary>The weight of runs that bisect the active integers, even those whose relations have Booleans.</summary>
    public double IntegerWeight { get; init; } = 0.1;

    /// <summary>The weight of neighbourhood search while it finds better solutions. It falls while it does not.</summary>
    public double NeighbourhoodWeight { get; init; } = 2;

    /// <summary>
    /// The weight of core-guided search, if the objective is a sum. It falls unless the bound nears the best solution.
    /// </summary>
    public double CoreWeight { get; init; } = 2;

    /// <summary>The conflicts that one neighbourhood may take.</summary>
    public int NeighbourhoodConflicts { get; init; } = 50;

    /// <summary>How many easy improvements in a row search takes before it asks for larger ones.</summary>
    public int SmallStepsBeforeProbing { get; init; } = 3;
}
