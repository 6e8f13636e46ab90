using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary>One of the commands on a job folder.</summary>
internal abstract class JobCommand : FlagSet
{
    private readonly string _usage;
    private readonly Option<bool> _help;

    protected JobCommand(string name, string usage) : base(name)
    {
        _usage = usage;
        Command.TreatUnmatchedTokensAsErrors = false;
        Group("Flags");
        _help = Switch("--help -h", "Print this page");
    }

    /// <summary>Null if the word names none.</summary>
    public static JobCommand? Named(string word) => word switch
    {
        "split" => new SplitCommand(),
        "work" => new WorkCommand(),
        "submit" => new SubmitCommand(),
        "merge" => new MergeCommand(),
        _ => null,
    };

    public virtual void Run(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        ParseResult parsed = ParseExactly(args);
        if (parsed.Errors is [var first, ..]) throw new CommandException(first.Message);
        if (parsed.GetValue(_help)) WriteGroups(output.Line($"Usage: {_usage}"));
        else Execute(parsed, streams, output, interrupt);
    }

    protected abstract void Execute(ParseResult parsed, StandardStreams streams, TextOutput output, CancellationToken interrupt);

    /// <summary>The job that the only other argument names.</summary>
    protected Job JobOf(ParseResult parsed)
    {
        if (parsed.UnmatchedTokens.FirstOrDefault(arg => arg is ['-', _, ..]) is string unknown)
        {
            throw new CommandException(
                $"Unknown flag '{unknown}'.{Spelling.Hint(unknown, Names)} See vigil {Command.Name} --help.");
        }

        return parsed.UnmatchedTokens is [string folder]
            ? Job.Open(folder)
            : throw new CommandException($"Give one job folder. See vigil {Command.Name} --help.");
    }
}
