namespace Vigil.Formats.FlatZinc;

/// <summary>A problem read from FlatZinc.</summary>
internal sealed record FlatZincFile
{
    /// <summary>The variables that remain, the constraints, the objective and the search order.</summary>
    public required Model Model { get; init; }

    public required IReadOnlyList<FlatZincOutput> Outputs { get; init; }

    /// <summary>What the file minimises or maximises; null if nothing.</summary>
    public required IntExpr? Objective { get; init; }

    public required bool Maximizes { get; init; }

    /// <summary>The variables in the file's order of declaration; null for each that was replaced.</summary>
    public required IReadOnlyList<IntVar?> Declared { get; init; }

    /// <summary>The restarts that the file asks for, to be given to <see cref="SolveOptions.RestartSchedule"/>.</summary>
    public required RestartSchedule? Restarts { get; init; }

    /// <summary>For each constraint of the model, the line on which it starts; 0 if it comes from no single line.</summary>
    public required IReadOnlyList<int> ConstraintLines { get; init; }

    /// <summary>The bounds that were given to variables declared with none.</summary>
    public required IReadOnlyList<(IntExpr Variable, long Bound)> AssumedBounds { get; init; }

    /// <summary>How many Booleans were replaced by the constraints that they controlled.</summary>
    public required int ReplacedBooleans { get; init; }

    /// <summary>
    /// Whether the objective has no declared bound, and the solution is so large that an assumed one may be what stops it.
    /// </summary>
    public bool IsHeldByAssumedBound(Solver solver) =>
        AssumedBounds.Any(end => ReferenceEquals(end.Variable, Objective) && Math.Abs(solver[end.Variable]) > int.MaxValue / 1024)
        && AssumedBounds.Any(end => (double)solver[end.Variable] / end.Bound > 0.99);
}

/// <summary>A variable or array to print. <see cref="IndexSets"/> is null for a single variable.</summary>
internal sealed record FlatZincOutput(string Name, IntExpr[] Items, bool IsBoolean, ValueSet[]? IndexSets);
