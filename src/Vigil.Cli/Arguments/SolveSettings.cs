using Vigil.Formats.Minion;

namespace Vigil.Cli.Arguments;

/// <summary>What the command line asks of one solving run.</summary>
internal sealed record SolveSettings
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    /// <summary>The arguments as they were typed.</summary>
    public required string[] Arguments { get; init; }

    public required string File { get; init; }

    public required SolveOptions Options { get; init; }

    public required OrderOverrides Order { get; init; }

    /// <summary>The name of the preprocessing level, as Minion's tables record it.</summary>
    public required string PreprocessLevel { get; init; }

    public long SolutionLimit { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    public TimeSpan? CpuLimit { get; init; }

    public bool CheckSolutions { get; init; }

    public bool PrintSolutions { get; init; }

    /// <summary>Prints bare solutions, with no labels or summary.</summary>
    public bool SolutionsOnly { get; init; }

    public bool OnlyLastSolution { get; init; }

    public bool Verbose { get; init; }

    public bool Statistics { get; init; }

    public bool Redump { get; init; }

    public bool DomainsOnly { get; init; }

    public bool DumpTree { get; init; }

    public string? JsonTreeFile { get; init; }

    public string? SolutionFile { get; init; }

    public string? JsonSolutionFile { get; init; }

    public string? TableFile { get; init; }

    public string? JsonTableFile { get; init; }
}
