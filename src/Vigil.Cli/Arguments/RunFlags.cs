using System.CommandLine;
using System.CommandLine.Parsing;

namespace Vigil.Cli.Arguments;

/// <summary>The flags that solving has in both languages.</summary>
internal abstract class RunFlags() : FlagSet("vigil")
{
    public const int MostWorkers = 4096;

    private const double DefaultCheckpointSeconds = 30;

    /// <summary>Flags that change neither what is searched nor which solutions are written.</summary>
    private static readonly string[] Passing =
    [
        "--node-limit", "--time-limit", "--cpu-limit", "-t", "--workers", "--parallel", "-steallow", "--checkpoint",
        "--checkpoint-interval", "--report", "--stats", "--verbose", "-quiet", "--table-file", "--json-table-file",
        "-makeresume", "-noresume", "-split", "-split-stderr",
    ];

    private Option<string?>? _checkpoint, _report;
    private Option<double?>? _interval;

    protected Argument<string[]> Files { get; } = new("FILE") { Arity = ArgumentArity.ZeroOrMore };

    protected void AddLongRunFlags()
    {
        _checkpoint = Path("--checkpoint", "Save the search here, and go on from it next time");
        _interval = Seconds("--checkpoint-interval", $"Save every S seconds ({DefaultCheckpointSeconds})");
        _report = Path("--report", "Write an HTML page about the run");
    }

    protected LongRunSettings BindLongRun(ParseResult parsed)
    {
        IReadOnlyList<Token> files = parsed.GetResult(Files)?.Tokens ?? [];
        List<(Option Flag, List<string> Words)> uses = [];
        foreach (Token token in parsed.Tokens.Where(token => !files.Contains(token, ReferenceEqualityComparer.Instance)))
        {
            if (token.Type == TokenType.Argument) uses[^1].Words.Add(token.Value);
            if (token.Type != TokenType.Option) continue;
            Option flag = Command.Options.First(flag => NamesOf(flag).Contains(token.Value));
            uses.Add((flag, [flag.Name]));
        }
        if (parsed.GetValue(_checkpoint!) == SolveSettings.StandardStream)
            throw new CommandException("A checkpoint must be a file, and not standard output.");
        return new LongRunSettings(
            parsed.GetValue(_checkpoint!),
            TimeSpan.FromSeconds(parsed.GetValue(_interval!) ?? DefaultCheckpointSeconds),
            parsed.GetValue(_report!),
            [.. uses.SelectMany(use => use.Words)],
            [.. uses.Where(use => !NamesOf(use.Flag).Any(Passing.Contains))
                .OrderBy(use => use.Flag.Name, StringComparer.Ordinal).Select(use => Lasting(use.Words))]);
    }

    /// <summary>A checkpoint checks its solution files by their place, so that their paths may be spelt another way.</summary>
    private static string Lasting(List<string> words) => words[0] is "-solsout" or "-jsonsolsout"
        ? words[0]
        : string.Join(' ', words);
}
