using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Formats.FlatZinc;
using Vigil.Formats.Text;

namespace Vigil.Cli.MiniZinc;

/// <summary>What the command line asks of one run on a FlatZinc file.</summary>
internal sealed record FlatZincSettings : RunSettings
{
    public required bool RecoverTrees { get; init; }

    /// <summary>Whether to print each better solution of an optimisation problem, and not only the best.</summary>
    public required bool Intermediate { get; init; }

    public override FlatZincProblem Read(SourceText source, CancellationToken stop) =>
        new(source, FlatZincReader.Read(source, RecoverTrees, stop));
}

/// <summary>The arguments of <c>vigil FILE.fzn</c>.</summary>
internal sealed class FlatZincFlags : RunFlags
{
    private const string FormatFlag = "--flatzinc";
    private const long MostMilliseconds = 100_000_000_000_000;

    private static readonly string[] Packings = ["", ".gz", ".bz2"];

    private readonly Option<bool> _all, _intermediate, _free, _learn, _noLearn, _trees, _noTrees, _statistics, _verbose, _check;
    private readonly Option<long?> _solutionLimit, _nodeLimit, _milliseconds, _workers;
    private readonly Option<double?> _seconds, _cpuSeconds;
    private readonly Option<int?> _seed;

    public FlatZincFlags()
    {
        Command.Arguments.Add(Files);

        Group("Limits");
        _all = Switch("-a --all-solutions", "Print every solution, or every better one");
        _solutionLimit = Integer("-n --solution-limit", "Stop a satisfaction problem after N solutions (0: never)", min: 0);
        _nodeLimit = Integer("--node-limit", "Stop at node N (0: never)", min: 0);
        _milliseconds = Integer("-t", "Stop after N milliseconds (0: never)", min: 0, MostMilliseconds);
        _seconds = Seconds("--time-limit", "Stop after S seconds");
        _cpuSeconds = Seconds("--cpu-limit", "Stop after S seconds of processor time");

        Group("Search");
        _free = Switch("-f --free", "Use Vigil's own order, with restarts");
        _learn = Switch("--learn", "Follow the annotations, and learn from failures (the default)");
        _noLearn = Switch("--no-learn", "Follow the annotations depth first, with no learning");
        _trees = Switch("--trees", "Turn flattened logic back into trees (the default)");
        _noTrees = Switch("--no-trees", "Keep the Booleans of flattened logic");
        _seed = Valued<int?>("-r --seed", "N", "Seed the random choices", "a whole number",
            text => Int128.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out Int128 seed) ? (int)seed : null);
        _workers = Integer("-p --workers", "Search with N threads", min: 1, MostWorkers);

        Group("Long runs");
        AddLongRunFlags();

        Group("Output");
        _intermediate = Switch("-i --intermediate", "Print every better solution");
        _statistics = Switch("-s --stats", "Print statistics");
        _verbose = Switch("-v --verbose", "Report progress on standard error");
        _check = Switch("--check", "Test each solution against the constraints");
        Switch(FormatFlag, "Read FlatZinc, whatever the file's name");
        Help = Switch("--help -h", "Print this page");
    }

    public Option<bool> Help { get; }

    /// <summary>Whether the arguments name a FlatZinc file, and no Minion file.</summary>
    public static bool Apply(string[] args) =>
        args.Contains(FormatFlag)
            || (args.Any(arg => HasExtension(arg, ".fzn")) && !args.Any(arg => HasExtension(arg, ".minion")));

    public ParseResult Parse(string[] args)
    {
        ParseResult parsed = ParseExactly(args);
        if (parsed.GetResult(Files)?.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..])?.Value is string unknown)
        {
            throw new CommandException(
                $"Unknown flag '{unknown}' for FlatZinc.{Spelling.Hint(unknown, Names)} See vigil {FormatFlag} --help.");
        }

        return parsed.Errors is [var first, ..] ? throw new CommandException(first.Message) : parsed;
    }

    public void WriteHelp(TextOutput output)
    {
        output.Line("Usage: vigil FILE.fzn [flags]").Line();
        output.Line("Solves a FlatZinc file, which may be compressed with gzip or bzip2. The FILE - is standard input.");
        WriteGroups(output);
    }

    public FlatZincSettings Bind(ParseResult parsed)
    {
        bool learns = !Overrides(parsed, _noLearn, _learn);
        return new FlatZincSettings
        {
            File = parsed.GetValue(Files) is [string file]
                ? file
                : throw new CommandException("Give one FlatZinc file, or - for standard input."),
            Options = new SolveOptions
            {
                Search = !learns ? SearchMode.DepthFirst : parsed.GetValue(_free) ? SearchMode.Free : SearchMode.Default,
                NodeLimit = Limit(_nodeLimit),
                Seed = parsed.GetValue(_seed) ?? 0,
                Workers = (int?)parsed.GetValue(_workers) ?? 1,
            },
            RecoverTrees = !Overrides(parsed, _noTrees, _trees),
            SolutionLimit =
                Limit(_solutionLimit) ?? (parsed.GetValue(_all) || parsed.GetValue(_solutionLimit) == 0 ? long.MaxValue : 1),
            Intermediate = parsed.GetValue(_all) || parsed.GetValue(_intermediate),
            TimeLimit = parsed.GetValue(_seconds) is double seconds ? TimeSpan.FromSeconds(seconds)
                : Limit(_milliseconds) is long milliseconds ? TimeSpan.FromMilliseconds(milliseconds)
                : null,
            CpuLimit = parsed.GetValue(_cpuSeconds) is double cpu ? TimeSpan.FromSeconds(cpu) : null,
            Statistics = parsed.GetValue(_statistics),
            Verbose = parsed.GetValue(_verbose),
            CheckSolutions = parsed.GetValue(_check),
            LongRun = BindLongRun(parsed),
        };

        long? Limit(Option<long?> flag) => parsed.GetValue(flag) is long limit and > 0 ? limit : null;
    }

    private static bool HasExtension(string path, string extension) =>
        Packings.Any(packing => path.EndsWith(extension + packing, StringComparison.OrdinalIgnoreCase));
}
