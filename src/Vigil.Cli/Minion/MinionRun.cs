using Vigil.Cli.Arguments;
using Vigil.Formats;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

/// <summary>Reads a Minion file and solves it, with Minion's stages and output.</summary>
internal sealed class MinionRun(SolveSettings settings, TextOutput output, OutputFiles files, Deadline deadline)
{
    private readonly RunReport _report = new(settings, output, files);

    public void Run(Func<SourceText> load)
    {
        if (settings.Redump)
        {
            WriteAgain(load);
            return;
        }
        try
        {
            MinionFile file = new MinionReader(load(), deadline.Token).Read(settings.Order);
            _report.Start(file);
            Solve(file);
        }
        catch (OperationCanceledException)
        {
            if (settings.DomainsOnly) throw new CommandException("Stopped before the domains were known.");
            _report.Finish(new SolveStatistics(), deadline.TimedOut);
        }
    }

    private void WriteAgain(Func<SourceText> load)
    {
        try
        {
            Redump.Write(load(), output, deadline.Token);
        }
        catch (OperationCanceledException)
        {
            throw new CommandException("Stopped before the file was read.");
        }
    }

    private void Solve(MinionFile file)
    {
        TreeDump? tree = settings.DumpTree ? new TextTreeDump(file, output)
            : files.Create(settings.JsonTreeFile) is TextOutput json ? new JsonTreeDump(file, json)
            : null;
        using var solver = new Solver(file.Model, settings.Options with { Observer = tree }, deadline.Token);
        tree?.Follow(solver);
        var printer = new SolutionPrinter(settings, file, solver, output, files, _report);
        _report.EndStage(Stage.Setup);

        // Propagation and probing are one step here. It counts as preprocessing if there is any probing.
        if (settings.Options.Preprocessing is not null) _report.EndStage(Stage.InitialPropagation);
        solver.Preprocess();
        _report.EndStage(Stage.Preprocessing);

        if (settings.DomainsOnly)
        {
            new DomainWriter(file, solver, output).WriteFindLines(feasible: solver.Status != SolveStatus.Infeasible);
            return;
        }
        output.Flush();
        Search(solver, printer, limit: file.Objectives.Count > 0 ? long.MaxValue : settings.SolutionLimit);
        tree?.Finish(solver.StopReason == StopReason.Exhausted);
        printer.Finish();
        _report.Finish(solver.Statistics, deadline.TimedOut && solver.StopReason == StopReason.Cancelled);
    }

    private void Search(Solver solver, SolutionPrinter printer, long limit)
    {
        for (long found = 0; found < limit && solver.Next(); found++)
        {
            if (settings.CheckSolutions && !solver.CheckSolution())
            {
                string advice = settings.Options.SkipUnorderedVariables
                    ? "Run without -skipautoaux."
                    : "This is a fault in Vigil: please report it with the file.";
                throw new CommandException($"Solution {found + 1} breaks a constraint. {advice}");
            }
            if (printer.IsActive) printer.Print();
        }
    }
}
