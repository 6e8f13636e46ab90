namespace Vigil.Search;

/// <summary>All that can differ between two learning searches of one model.</summary>
internal sealed record Strategy
{
    /// <summary>The model's order, with no restarts.</summary>
    public static Strategy Ordered { get; } = new() { IsFree = false, SmallStepsBeforeProbing = 200 };

    public static Strategy Free { get; } = new();

    public bool IsFree { get; init; } = true;

    public int Seed { get; init; }

    /// <summary>How much of its activity a variable keeps at each conflict.</summary>
    public double Decay { get; init; } = 0.95;

    /// <summary>The conflicts of the shortest run between restarts.</summary>
    public int RestartUnit { get; init; } = 50;

    /// <summary>The share of conflicts that go to the model's order.</summary>
    public double OrderShare { get; init; } = 0.1;

    /// <summary>How many easy improvements in a row search takes before it asks for larger ones.</summary>
    public int SmallStepsBeforeProbing { get; init; } = 3;
}
