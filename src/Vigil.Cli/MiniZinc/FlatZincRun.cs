using System.Diagnostics;
using Vigil.Formats.FlatZinc;
using Vigil.Formats.Text;

namespace Vigil.Cli.MiniZinc;

/// <summary>Reads a FlatZinc file and solves it, with the output that MiniZinc expects.</summary>
internal sealed class FlatZincRun(FlatZincSettings settings, TextOutput output, Action<string> log, CancellationToken stop)
{
    private const string Separator = "----------", Complete = "==========";
    private const string Unsatisfiable = "=====UNSATISFIABLE=====", Unknown = "=====UNKNOWN=====";

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _initTime;
    private long? _objective;

    public void Run(Func<SourceText> load)
    {
        FlatZincFile file;
        try
        {
            file = FlatZincReader.Read(load(), settings.RecoverTrees, stop);
        }
        catch (OperationCanceledException)
        {
            output.Line(Unknown);
            return;
        }
        Log($"read {file.Model.Variables.Count} variables and {file.Model.Constraints.Count} constraints");
        Log($"replaced {file.ReplacedBooleans} Booleans by their constraints");
        using var solver = new Solver(file.Model, settings.Options with { RestartSchedule = file.Restarts }, stop);
        _initTime = _clock.Elapsed;
        Log($"compiled the model");

        bool hitAssumedBound = Search(file, solver);
        Log($"stopped after {solver.Statistics.Nodes} nodes");
        if (solver.Status == SolveStatus.Infeasible) output.Line(Unsatisfiable);
        else if (solver.Status == SolveStatus.Unknown) output.Line(Unknown);
        else if (hitAssumedBound) output.Line("% An integer with no declared bound reached Vigil's limit, so the objective may be unbounded.");
        else if (solver.StopReason == StopReason.Exhausted) output.Line(Complete);
        if (settings.Statistics) WriteStatistics(file, solver);
    }

    /// <summary>Prints the solutions. True if the best one seems to be held back only by an assumed bound.</summary>
    private bool Search(FlatZincFile file, Solver solver)
    {
        var text = new SolutionText(file);
        bool printsEach = file.Objective is null || settings.Intermediate, hitAssumedBound = false;
        long found = 0, limit = file.Objective is null ? settings.SolutionLimit : long.MaxValue;
        for (; found < limit && solver.Next(); found++)
        {
            if (settings.CheckSolutions && !solver.CheckSolution())
                throw new CommandException($"Solution {found + 1} breaks a constraint. This is a fault in Vigil: please report it with the file.");
            text.Capture(solver);
            if (printsEach) Print(text);
            if (file.Objective is null) continue;
            _objective = solver[file.Objective];
            hitAssumedBound = file.IsHeldByAssumedBound(solver);
            Log($"objective {_objective}");
        }
        if (found > 0 && !printsEach) Print(text);
        return hitAssumedBound;
    }

    private void Print(SolutionText text)
    {
        text.Write(output);
        output.Line(Separator).Flush();
    }

    private void WriteStatistics(FlatZincFile file, Solver solver)
    {
        SolveStatistics statistics = solver.Statistics;
        Write($"initTime={_initTime.TotalSeconds:F3}");
        Write($"solveTime={(_clock.Elapsed - _initTime).TotalSeconds:F3}");
        Write($"solutions={statistics.Solutions}");
        Write($"variables={file.Model.Variables.Count}");
        Write($"boolVariables={file.Model.Variables.Count(variable => variable is BoolVar)}");
        Write($"replacedBooleans={file.ReplacedBooleans}");
        Write($"nodes={statistics.Nodes}");
        Write($"failures={statistics.Failures}");
        Write($"propagations={statistics.Propagations}");
        if (_objective is not null) Write($"objective={_objective}");
        if (solver.Bound is long bound) Write($"objectiveBound={bound}");
        output.Line("%%%mzn-stat-end");

        void Write(FormattableString statistic) => output.Line($"%%%mzn-stat: {FormattableString.Invariant(statistic)}");
    }

    private void Log(FormattableString message)
    {
        if (settings.Verbose) log(FormattableString.Invariant($"% {_clock.Elapsed.TotalSeconds:F3} s: {FormattableString.Invariant(message)}"));
    }
}
