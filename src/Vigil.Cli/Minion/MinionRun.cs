using Vigil.Cli.Arguments;
using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

/// <summary>Reads a Minion file and solves it, with Minion's stages and output.</summary>
internal sealed class MinionRun(SolveSettings settings, Invocation invocation)
{
    private readonly TextOutput _output = invocation.Output;
    private readonly RunReport _report = new(settings, invocation.Output, invocation.Files);

    public void Run()
    {
        if (settings.Redump)
        {
            Redump.Write(invocation.Load(), _output, invocation.Deadline.Token);
            return;
        }
        try
        {
            Solve(settings.Read(invocation.Load(), invocation.Deadline.Token));
        }
        catch (OperationCanceledException)
            when (settings is { DomainsOnly: false, Resume: ResumeMode.None, LongRun.Checkpoint: null })
        {
            _report.Finish(new SolveStatistics(), invocation.Deadline.TimedOut);
        }
    }

    /// <summary>Prints a search that was done elsewhere.</summary>
    public void Replay(MinionProblem problem, ISearch search)
    {
        _report.Start(problem.File);
        _report.EndStage(Stage.Preprocessing);
        var printer = new SolutionPrinter(settings, problem.File, search, _output, invocation.Files, _report);
        search.Run(printer.IsActive ? printer.Print : null);
        printer.Finish();
        _report.Say(FormattableString.Invariant($"# Time in all parts: {search.Statistics.Elapsed.TotalSeconds:F3} s"));
        _report.Finish(search.Statistics, timedOut: false);
    }

    private void Solve(MinionProblem problem)
    {
        MinionFile file = problem.File;
        _report.Start(file);
        TreeDump? tree = settings.DumpTree ? new TextTreeDump(file, _output)
            : invocation.Files.Create(settings.JsonTreeFile) is TextOutput json ? new JsonTreeDump(file, json)
            : null;
        using LiveSearch search = invocation.Open(problem, tree);
        Solver solver = search.Solver;
        tree?.Follow(solver);
        var printer = new SolutionPrinter(settings, file, search, _output, invocation.Files, _report) { Tree = tree };
        _report.EndStage(Stage.Setup);

        // Propagation and probing are one step here. It counts as preprocessing if there is any probing.
        if (settings.Options.Preprocessing is not null) _report.EndStage(Stage.InitialPropagation);
        solver.Preprocess();
        _report.EndStage(Stage.Preprocessing);

        if (settings.DomainsOnly)
        {
            new DomainWriter(file, solver, _output).WriteFindLines(feasible: solver.Status != SolveStatus.Infeasible);
            return;
        }
        _output.Flush();
        search.Run(printer.IsActive || tree is not null ? printer.Print : null);
        tree?.Finish(search.IsComplete);
        printer.Finish();
        if (!search.IsComplete && !search.HasEnough) LeaveRest(problem, search);
        _report.Finish(search.Statistics, invocation.Deadline.TimedOut && solver.StopReason == StopReason.Cancelled);
    }

    private void LeaveRest(MinionProblem problem, LiveSearch search)
    {
        if (settings.Resume != ResumeMode.None) new ResumeFiles(settings, problem, invocation).Write(search);
        if (settings.LongRun.Checkpoint is string path)
            _report.Say($"# The search is unfinished. The same command goes on from {SourceText.Printable(path)}");
    }
}
