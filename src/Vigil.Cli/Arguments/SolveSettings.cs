using Vigil.Cli.Minion;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Arguments;

/// <summary>What the command line asks of one run on a Minion file.</summary>
internal sealed record SolveSettings : RunSettings
{
    /// <summary>The path that stands for standard input or output.</summary>
    public const string StandardStream = "-";

    /// <summary>The arguments as they were typed.</summary>
    public required string[] Arguments { get; init; }

    public required OrderOverrides Order { get; init; }

    /// <summary>The name of the preprocessing level, as Minion's tables record it.</summary>
    public required string PreprocessLevel { get; init; }

    public bool PrintSolutions { get; init; }

    /// <summary>Prints bare solutions, with no labels or summary.</summary>
    public bool SolutionsOnly { get; init; }

    public bool OnlyLastSolution { get; init; }

    public bool Redump { get; init; }

    public bool DomainsOnly { get; init; }

    public bool DumpTree { get; init; }

    public string? JsonTreeFile { get; init; }

    public string? SolutionFile { get; init; }

    public string? JsonSolutionFile { get; init; }

    public string? TableFile { get; init; }

    public string? JsonTableFile { get; init; }

    public ResumeMode Resume { get; init; }

    public override IEnumerable<string> SolutionFiles => new[] { SolutionFile, JsonSolutionFile }.OfType<string>();

    public override bool ShowsSolutions => PrintSolutions || SolutionFiles.Any();

    public override string? IndivisibleFlag => this switch
    {
        { Options.Restarts: not null } => "-restarts",
        { DumpTree: true } => "-dumptree",
        { JsonTreeFile: not null } => "-dumptreejson",
        { Redump: true } => "-redump",
        { DomainsOnly: true } => "-outputCompressedDomains",
        _ => null,
    };

    public override MinionProblem Read(SourceText source, CancellationToken stop) =>
        new(source, new MinionReader(source, stop).Read(Order));
}
