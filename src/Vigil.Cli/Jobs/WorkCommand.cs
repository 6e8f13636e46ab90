using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.Running;
using Vigil.Cli.Watching;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary><c>vigil work</c>: solves parts of a job. A lock on each keeps any number of these commands apart.</summary>
internal sealed class WorkCommand : JobCommand
{
    private readonly Option<long?> _part, _workers;
    private readonly Option<double?> _timeLimit, _interval;

    public WorkCommand() : base("work", """
        vigil work DIR [flags]

        Solves the unfinished parts of a job that nobody else is solving.
        It is safe to kill, to repeat and to run many times at once.
        """)
    {
        _part = Integer("--part", "Solve only this part; wait if another has it", min: 0);
        _workers =
            Integer("--workers", "Use N threads (as the job says; else all cores, or 1 with --part)", 1, RunFlags.MostWorkers);
        _timeLimit = Seconds("--time-limit", "Save and stop after S seconds");
        _interval = Seconds("--checkpoint-interval", "Save every S seconds");
    }

    protected override void Execute(ParseResult parsed, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        Job job = JobOf(parsed);
        int? only = parsed.GetValue(_part) is long number ? job.RequirePart(number) : null;
        RunSettings settings = Adjust(job.ReadSettings(), parsed);
        using var invocation = new Invocation(settings, streams, output, interrupt);
        CancellationToken stop = invocation.Deadline.Token;
        Problem problem = job.ReadProblem(settings, stop);
        var news = new News(job);
        for (int part = only ?? 0; part <= (only ?? job.Data.Parts - 1) && !stop.IsCancellationRequested
            && !news.HasEnough; part++)
        {
            using FileLock? held = only is null ? FileLock.TryTake(job.PathOf(part)) : FileLock.Take(job.PathOf(part), stop);
            job.Refresh();
            if (held is null || job.IsFinished(part, job.ReadPart(part, problem))) continue;
            string[] files = settings.ShowsSolutions && problem.Objectives.Count == 0 ? [job.SolutionsOf(part)] : [];
            var checkpoint = new Checkpoint(held, problem, job.MarksOf(part), files);
            using var search = new LiveSearch(problem, settings, checkpoint, stop);
            StatusLine.Follow(search, streams, checkpoint.Open);
            Solve(search, news, files is [string file] ? file : null);
            output.Line(Summary(part, search)).Flush();
            invocation.WarnIfStalled(search);
        }
    }

    private static void Solve(LiveSearch search, News news, string? solutionFile)
    {
        using FileStream? file = solutionFile is null
            ? null
            : new(solutionFile, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, 0);
        TextOutput? lines = file is null ? null : new TextOutput(file, solutionFile!);
        search.Saving += () => lines?.Flush();
        news.Follow(search);
        search.Run(lines is null ? null : WriteSolution);
        news.Exchange(search, isSaved: true);

        void WriteSolution()
        {
            foreach (IntExpr term in search.Problem.Shown) lines.Write(search.ValueOf(term)).Write(" "u8);
            lines.Write("\n"u8);
        }
    }

    private static string Summary(int part, LiveSearch search)
    {
        SolveStatistics work = search.Statistics;
        string state = search.IsComplete || search.HasEnough ? "finished" : "stopped";
        return FormattableString.Invariant(
            $"Part {part} {state}: {work.Solutions} solutions, {work.Nodes} nodes, {work.Elapsed.TotalSeconds:F3} s");
    }

    private RunSettings Adjust(RunSettings settings, ParseResult parsed)
    {
        bool hasOwnWorkers = parsed.GetValue(_part) is not null || settings.LongRun.Flags.Any(flag => flag is "-cores" or "-p");
        int workers = (int?)parsed.GetValue(_workers) ?? (hasOwnWorkers ? settings.Options.Workers : Environment.ProcessorCount);
        TimeSpan interval = parsed.GetValue(_interval) is double every
            ? TimeSpan.FromSeconds(every)
            : settings.LongRun.CheckpointInterval;
        return settings with
        {
            Options = settings.Options with { Workers = workers },
            TimeLimit = parsed.GetValue(_timeLimit) is double seconds ? TimeSpan.FromSeconds(seconds) : settings.TimeLimit,
            LongRun = settings.LongRun with { CheckpointInterval = interval },
        };
    }
}
