namespace Vigil.Cli.Arguments;

/// <summary>The words of Minion's command line, and what they mean here.</summary>
internal static class MinionNames
{
    public static readonly string[] VariableOrders =
        ["static", "sdf", "sdf-random", "srf", "srf-random", "ldf", "ldf-random", "random", "conflict", "wdeg", "domoverwdeg"];

    public static readonly string[] Levels =
    [
        "None", "GAC", "SAC", "SSAC", "SACBounds", "SSACBounds",
        "None_limit", "GAC_limit", "SAC_limit", "SSAC_limit", "SACBounds_limit", "SSACBounds_limit",
    ];

    public static readonly string[] UnsupportedFlags =
    [
        "-outputCompressed", "-instancestats", "-X-instancestats", "-Xgraph", "-gap", "-dumptreesql", "-command-list",
        "-X-AMO", "-X-AMO-extra", "-X-tabulation",
    ];

    /// <summary>Null keeps the file's heuristics.</summary>
    public static VariableOrder? VariableOrderOf(string? name) => name switch
    {
        "static" => VariableOrder.Input,
        "sdf" or "sdf-random" => VariableOrder.SmallestWidth,
        "srf" or "srf-random" => VariableOrder.SmallestWidthRatio,
        "ldf" or "ldf-random" => VariableOrder.LargestWidth,
        "conflict" => VariableOrder.LastConflict,
        "wdeg" => VariableOrder.WeightedDegree,
        "domoverwdeg" => VariableOrder.WidthOverWeightedDegree,
        _ => null,
    };

    public static ValueOrder? ValueOrderOf(string? name) => name switch
    {
        "ascend" => ValueOrder.Min,
        "descend" => ValueOrder.Max,
        "random" => ValueOrder.Random,
        _ => null,
    };

    /// <summary>Null for None and GAC: the solver always propagates.</summary>
    public static Probing? ProbingOf(string? level) => level is ['S', ..]
        ? new Probing(
            BoundsOnly: level.Contains("Bounds", StringComparison.Ordinal),
            Nested: level.StartsWith("SSAC", StringComparison.Ordinal),
            Limited: level.EndsWith("_limit", StringComparison.Ordinal))
        : null;
}
