using Vigil.Cli.Running;
using Vigil.Formats.Text;

namespace Vigil.Cli.Arguments;

/// <summary>What the command line asks of one solving run, in either language.</summary>
internal abstract record RunSettings
{
    public required string File { get; init; }

    public required SolveOptions Options { get; init; }

    /// <summary>How many solutions of a satisfaction problem to find.</summary>
    public long SolutionLimit { get; init; }

    public TimeSpan? TimeLimit { get; init; }

    public TimeSpan? CpuLimit { get; init; }

    public bool CheckSolutions { get; init; }

    public bool Statistics { get; init; }

    public bool Verbose { get; init; }

    public required LongRunSettings LongRun { get; init; }

    /// <summary>The files that each solution is appended to.</summary>
    public virtual IEnumerable<string> SolutionFiles => [];

    /// <summary>False if solutions are only counted.</summary>
    public virtual bool ShowsSolutions => true;

    /// <summary>A flag that needs one unbroken search by one worker; null if there is none.</summary>
    public virtual string? IndivisibleFlag => null;

    public abstract Problem Read(SourceText source, CancellationToken stop);
}

/// <param name="Checkpoint">The file to save the search in, if any.</param>
/// <param name="CheckpointInterval">The time between two saves.</param>
/// <param name="Report">The HTML file to write, if any.</param>
/// <param name="Flags">The flags as they were given, each by its first name and with its value.</param>
/// <param name="LastingFlags">Those that must stay the same when a search goes on, each as one text, sorted.</param>
internal sealed record LongRunSettings(
    string? Checkpoint, TimeSpan CheckpointInterval, string? Report, string[] Flags, string[] LastingFlags);
