using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.MiniZinc;
using Vigil.Cli.Running;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary><c>vigil split</c>: makes a job folder, or divides one of its parts.</summary>
internal sealed class SplitCommand : JobCommand
{
    private readonly Option<long?> _parts, _part;
    private readonly Option<string?> _into;

    public SplitCommand() : base("split", """
        vigil split FILE --parts N --into DIR [solve flags]
               vigil split DIR --part I --parts N

        Divides a search into the parts of a job folder, or divides what is left of one part.
        """)
    {
        _parts = Integer("--parts", "Make N parts", min: 1, Job.MostParts);
        _into = Path("--into", "Write the job here; the folder must be new or empty");
        _into.HelpName = "DIR";
        _part = Integer("--part", "Divide this part of a job", min: 0);
    }

    protected override void Execute(ParseResult parsed, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        int parts = (int?)parsed.GetValue(_parts) ?? throw new CommandException("Give the number of parts, with --parts N.");
        switch (parsed.GetValue(_into), parsed.GetValue(_part))
        {
            case (string folder, null): Create([.. parsed.UnmatchedTokens], folder, parts, streams, output, interrupt); break;
            case (null, long part): Divide(JobOf(parsed), part, parts, output, interrupt); break;
            default: throw new CommandException("Give either --into DIR, for a new job, or --part I. See vigil split --help.");
        }
    }

    private static void Create(
        string[] args, string folder, int parts, StandardStreams streams, TextOutput output, CancellationToken stop)
    {
        RunSettings settings = VigilCommand.SettingsOf(args, FlatZincFlags.Apply(args));
        string? unfit = settings.IndivisibleFlag ?? settings.LongRun.Flags.FirstOrDefault(
            flag => flag is "--checkpoint" or "--report" or "-skipautoaux" or "-makeresume" or "-split" or "-split-stderr");
        if (unfit is not null) throw new CommandException($"{unfit} does not go with a job.");
        if (File.Exists(folder) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
            throw new CommandException($"{folder} exists and is not an empty folder.");

        // Limits are for the work on the parts.
        using var invocation = new Invocation(settings with { TimeLimit = null, CpuLimit = null }, streams, output, stop);
        Problem problem = settings.Read(invocation.Load(), stop);
        IReadOnlyList<IReadOnlyList<Subproblem>> dealt = Subproblem.Split(problem.Model, parts, settings.Options, stop);
        Job.Create(folder, settings, problem).Add(problem, dealt, divided: null);
        output.Line($"Wrote parts 0 to {parts - 1} into {SourceText.Printable(folder)}");
    }

    private static void Divide(Job job, long number, int parts, TextOutput output, CancellationToken stop)
    {
        int part = job.RequirePart(number);
        RunSettings settings = job.ReadSettings();
        Problem problem = job.ReadProblem(settings, stop);
        using FileLock partLock = FileLock.TryTake(job.PathOf(part))
            ?? throw new CommandException($"Part {part} is running. Stop it first: it saves its checkpoint on SIGTERM.");
        using FileLock jobLock = FileLock.Take(job.IndexPath, stop) ?? throw new OperationCanceledException(stop);
        job.Refresh();
        CheckpointData state = job.ReadPart(part, problem);
        if (job.IsFinished(part, state)) throw new CommandException($"Part {part} has nothing left to divide.");

        SolveOptions options = settings.Options with { Subproblems = new PathText(problem).Read(state.Open, job.PathOf(part)) };
        job.Add(problem, Subproblem.Split(problem.Model, parts, options, stop), divided: part);
        output.Line($"Divided the rest of part {part} into parts {job.Data.Parts - parts} to {job.Data.Parts - 1}");
    }
}
