using System.CommandLine;
using Vigil.Cli.Minion;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Arguments;

/// <summary>The arguments of <c>vigil FILE</c>.</summary>
internal sealed class SolveFlags : RunFlags
{
    private readonly Option<bool> _all, _learn, _free, _shuffle, _restarts, _noBias, _skipAux, _check, _noCheck;
    private readonly Option<bool> _print, _noPrint, _only, _onlyOptimal, _stats, _verbose, _quiet, _dumpTree, _domains, _redump;
    private readonly Option<bool> _parallel, _resume, _noResume, _split, _splitToError;
    private readonly Option<long?> _solutionLimit, _nodeLimit, _seed, _cores;
    private readonly Option<double?> _timeLimit, _cpuLimit, _multiplier;
    private readonly Option<string?> _varOrder, _valOrder, _preprocess, _propNode, _reify;
    private readonly Option<string?> _solutions, _jsonSolutions, _table, _jsonTable, _jsonTree;

    public SolveFlags()
    {
        Command.Arguments.Add(Files);

        Group("Limits");
        _all = Switch("-findallsols --all-solutions", "Find every solution, not only the first");
        _solutionLimit = Integer("-sollimit --solution-limit", "Stop after N solutions", min: 1);
        _nodeLimit = Integer("-nodelimit --node-limit", "Stop at node N", min: 0);
        _timeLimit = Seconds("-timelimit --time-limit", "Stop after S seconds");
        _cpuLimit = Seconds("-cpulimit --cpu-limit", "Stop after S seconds of processor time");

        Group("Search");
        _learn = Switch("--learn", "Learn clauses, in the model's order");
        _free = Switch("--free", "Learn clauses, in Vigil's own order");
        _varOrder = Choice("-varorder --variable-order", "O", "static, sdf, srf, ldf, random, conflict, wdeg, domoverwdeg",
            MinionNames.VariableOrders);
        _valOrder = Choice("-valorder --value-order", "O", "ascend, descend, random", ["ascend", "descend", "random"]);
        _shuffle = Switch("-randomiseorder --random-order", "Shuffle the variables and values");
        _seed = Integer("-randomseed --seed", "Repeat the random choices of a run", min: int.MinValue, max: uint.MaxValue);
        _restarts = Switch("-restarts --restarts", "Restart with random values");
        _multiplier = Real(
            "-restarts-multiplier", "X", "Growth of the backtrack limit (1.5)", "a number above 1", x => x is > 1 and < 1e18);
        _noBias = Switch("-no-restarts-bias", "Do not lean to small or large values");
        _skipAux = Switch("-skipautoaux", "Branch only on VARORDER's variables (unsafe)");

        Group("Propagation");
        _preprocess = Choice("-preprocess --preprocess", "L",
            "None, GAC, SAC, SSAC, SACBounds, SSACBounds; add _limit to stop early", MinionNames.Levels);
        _propNode = Choice(
            "-prop-node -X-prop-node", "L", "The same at each node", [.. MinionNames.Levels.Where(level => level[0] != 'N')]);
        _reify = Choice("--reify", "R", "static, watched, auto", ["static", "watched", "auto"]);
        _check = Switch("-check --check", "Test each solution against the constraints");
        _noCheck = Switch("-nocheck", help: null);
        Choice("-map-long-short", "M", help: null, ["none", "keeplong", "eager", "lazy"]);

        Group("Output");
        _print = Switch("-printsols", help: null);
        _noPrint = Switch("-noprintsols --no-solutions", "Print no solutions");
        _only = Switch("-printsolsonly --solutions-only", "Print nothing but solutions");
        _onlyOptimal = Switch("-printonlyoptimal --best-only", "Print only the last solution");
        _solutions = Path("-solsout --solutions-file -solsout0", "Append each solution as a line");
        _jsonSolutions = Path("-jsonsolsout --json-solutions-file", "The same in JSON");
        _table = Path("-tableout --table-file -tableout0", "Append a row of statistics");
        _jsonTable = Path("-jsontableout --json-table-file", "The same in JSON");
        _stats = Switch("--stats", "Count failures, propagations and generator calls");
        _verbose = Switch("-verbose --verbose", "Say what was read");
        _quiet = Switch("-quiet", help: null);
        _dumpTree = Switch("-dumptree --dump-tree", "Print the search tree");
        _jsonTree = Path("-dumptreejson --json-tree-file", "Write the search tree in JSON");

        Group("Long runs");
        _parallel = Switch("-parallel --parallel", "Search on all cores");
        _cores = Integer("-cores --workers", "Search with N threads (0: all cores)", min: 0, MostWorkers);
        Switch("-steallow", help: null);
        AddLongRunFlags();
        _resume = Switch("-makeresume", "On a limit or a signal, write what is left as a Minion file");
        _noResume = Switch("-noresume", help: null);
        _split = Switch("-split", "The same, as two files");
        _splitToError = Switch("-split-stderr", "The same two, on standard error");

        Group("Instead of solving");
        _domains = Switch("-outputCompressedDomains --domains", "Print the domains after preprocessing");
        _redump = Switch("-redump --redump", "Check the file and print it in a plain form");
        Help = Switch("--help -h -help -?", "Print this page");
        Version = Switch("--version", "Print the version");
    }

    public Option<bool> Help { get; }

    public Option<bool> Version { get; }

    public ParseResult Parse(string[] args)
    {
        // Minion writes standard input as "--".
        ParseResult parsed = ParseExactly([.. args.Select(arg => arg == "--" ? SolveSettings.StandardStream : arg)]);
        IEnumerable<string> loose = parsed.GetResult(Files)?.Tokens.Select(token => token.Value) ?? [];
        if (loose.FirstOrDefault(arg => arg is ['-', _, ..]) is string unknown)
        {
            throw new CommandException(MinionNames.UnsupportedFlags.Contains(unknown)
                ? $"Minion's flag {unknown} is not supported."
                : $"Unknown flag '{unknown}'.{Spelling.Hint(unknown, Names)} See vigil --help.");
        }
        return parsed.Errors is [var first, ..] ? throw new CommandException(first.Message) : parsed;
    }

    public void WriteHelp(TextOutput output)
    {
        output.Line("Usage: vigil FILE [flags]").Line();
        output.Line("Solves a Minion file, which may be compressed with gzip or bzip2. The FILE - is standard input.");
        output.Line("For FlatZinc files see 'vigil --flatzinc --help', and for MiniZinc 'vigil install-minizinc --help'.");
        output.Line("For many processes or a Slurm cluster, see the --help of 'vigil split', 'work', 'submit' and 'merge'.");
        WriteGroups(output);
    }

    public SolveSettings Bind(ParseResult parsed, string[] args)
    {
        if (parsed.GetValue(_dumpTree) && parsed.GetValue(_jsonTree) is not null)
            throw new CommandException("Give only one of -dumptree and -dumptreejson.");
        string? varOrder = parsed.GetValue(_varOrder), valOrder = parsed.GetValue(_valOrder);
        bool shuffle = parsed.GetValue(_shuffle) || varOrder?.EndsWith("random", StringComparison.Ordinal) == true;
        bool isRandom = shuffle || valOrder == "random" || parsed.GetValue(_restarts);
        int seed = (int?)parsed.GetValue(_seed) ?? (isRandom ? Random.Shared.Next() : 0);
        return RequireDivisible(new SolveSettings
        {
            Arguments = args,
            File = parsed.GetValue(Files) switch
            {
                [string file] => file,
                [string first, string second, ..] =>
                    throw new CommandException($"Give one file, not both '{first}' and '{second}'."),
                _ => throw new CommandException("Give a file to solve, or - for standard input. See vigil --help."),
            },
            Options = BindOptions(parsed, seed),
            Order = new OrderOverrides
            {
                Variables = MinionNames.VariableOrderOf(varOrder),
                Values = MinionNames.ValueOrderOf(valOrder),
                ShuffleSeed = shuffle ? seed : null,
                SkipUnordered = parsed.GetValue(_skipAux),
            },
            PreprocessLevel = (parsed.GetValue(_preprocess) ?? "None").Replace("None", "none", StringComparison.Ordinal),
            SolutionLimit = BindSolutionLimit(parsed),
            TimeLimit = parsed.GetValue(_timeLimit) is double wall ? TimeSpan.FromSeconds(wall) : null,
            CpuLimit = parsed.GetValue(_cpuLimit) is double cpu ? TimeSpan.FromSeconds(cpu) : null,
            CheckSolutions = Overrides(parsed, _check, _noCheck),
            PrintSolutions = !Overrides(parsed, _noPrint, _print),
            SolutionsOnly = parsed.GetValue(_only),
            OnlyLastSolution = parsed.GetValue(_onlyOptimal),
            Verbose = Overrides(parsed, _verbose, _quiet),
            Statistics = parsed.GetValue(_stats),
            Redump = parsed.GetValue(_redump),
            DomainsOnly = parsed.GetValue(_domains),
            DumpTree = parsed.GetValue(_dumpTree),
            JsonTreeFile = parsed.GetValue(_jsonTree),
            SolutionFile = parsed.GetValue(_solutions),
            JsonSolutionFile = parsed.GetValue(_jsonSolutions),
            TableFile = parsed.GetValue(_table),
            JsonTableFile = parsed.GetValue(_jsonTable),
            LongRun = BindLongRun(parsed),
            Resume = !new[] { _resume, _split, _splitToError }.Any(flag => Overrides(parsed, flag, _noResume)) ? ResumeMode.None
                : Overrides(parsed, _splitToError, _split) ? ResumeMode.TwoOnStandardError
                : parsed.GetValue(_split) ? ResumeMode.TwoFiles
                : ResumeMode.OneFile,
        });
    }

    private static SolveSettings RequireDivisible(SolveSettings settings)
    {
        bool divides = settings.LongRun.Checkpoint is not null || settings.LongRun.Flags.Any(flag => flag is "-parallel")
            || settings.Options.Workers > 1;
        return divides && settings.IndivisibleFlag is string flag
            ? throw new CommandException($"{flag} does not go with -parallel, -cores or --checkpoint.")
            : settings;
    }

    private SolveOptions BindOptions(ParseResult parsed, int seed) => new()
    {
        Search = BindSearch(parsed),
        NodeLimit = parsed.GetValue(_nodeLimit) is long nodes ? Math.Max(1, nodes) : null,
        Seed = seed,
        Workers = (int?)parsed.GetValue(_cores) is int cores and > 0 ? cores
            : parsed.GetValue(_parallel) || parsed.GetValue(_cores) == 0 ? Environment.ProcessorCount
            : 1,
        Reification = parsed.GetValue(_reify) switch
        {
            "static" => Reification.Static,
            "watched" => Reification.Watched,
            _ => Reification.Default,
        },
        Preprocessing = MinionNames.ProbingOf(parsed.GetValue(_preprocess)),
        NodeProbing = MinionNames.ProbingOf(parsed.GetValue(_propNode)),
        Restarts = parsed.GetValue(_restarts)
            ? new RandomRestarts(parsed.GetValue(_multiplier) ?? 1.5, !parsed.GetValue(_noBias))
            : null,
        SkipUnorderedVariables = parsed.GetValue(_skipAux),
    };

    private SearchMode BindSearch(ParseResult parsed)
    {
        if (!parsed.GetValue(_learn) && !parsed.GetValue(_free)) return SearchMode.DepthFirst;
        if (parsed.GetValue(_restarts) || parsed.GetValue(_dumpTree) || parsed.GetValue(_jsonTree) is not null)
            throw new CommandException("-restarts, -dumptree and -dumptreejson do not go with --learn or --free.");
        return Overrides(parsed, _free, _learn) ? SearchMode.Free : SearchMode.Learning;
    }

    private long BindSolutionLimit(ParseResult parsed)
    {
        long limit = Overrides(parsed, _all, _solutionLimit) ? long.MaxValue : parsed.GetValue(_solutionLimit) ?? 1;
        return limit == 1 || !parsed.GetValue(_restarts)
            ? limit
            : throw new CommandException("-restarts finds one solution, so it cannot go with -findallsols or -sollimit.");
    }
}
