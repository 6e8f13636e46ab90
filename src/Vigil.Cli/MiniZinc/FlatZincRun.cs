using System.Diagnostics;
using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.FlatZinc;
using Vigil.Formats.Text;

namespace Vigil.Cli.MiniZinc;

/// <summary>Reads a FlatZinc file and solves it, with the output that MiniZinc expects.</summary>
internal sealed class FlatZincRun(FlatZincSettings settings, Invocation invocation)
{
    private const string Separator = "----------", Complete = "==========";
    private const string Unsatisfiable = "=====UNSATISFIABLE=====", Unknown = "=====UNKNOWN=====";
    private const string MayBeUnbounded =
        "% An integer with no declared bound reached Vigil's limit, so the objective may be unbounded.";

    private readonly TextOutput _output = invocation.Output;
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private TimeSpan _initTime;
    private long? _objective;

    public void Run()
    {
        FlatZincProblem problem;
        try
        {
            problem = settings.Read(invocation.Load(), invocation.Deadline.Token);
        }
        catch (OperationCanceledException)
        {
            _output.Line(Unknown);
            return;
        }
        Log($"read {problem.Model.Variables.Count} variables and {problem.Model.Constraints.Count} constraints");
        Log($"replaced {problem.File.ReplacedBooleans} Booleans by their constraints");
        foreach (string annotation in problem.File.IgnoredAnnotations) Log($"ignored the annotation {annotation}");
        using LiveSearch search = invocation.Open(problem);
        Log($"compiled the model");
        Print(problem, search);
    }

    /// <summary>Runs a search, and prints its solutions and its outcome.</summary>
    public void Print(FlatZincProblem problem, ISearch search)
    {
        _initTime = _clock.Elapsed;
        PrintSolutions(problem.File, search);
        Log($"stopped after {search.Statistics.Nodes} nodes");
        if (search.Statistics.Solutions == 0) _output.Line(search.IsComplete ? Unsatisfiable : Unknown);
        else if (search.IsAtAssumedBound) _output.Line(MayBeUnbounded);
        else if (search.IsComplete) _output.Line(Complete);
        if (settings.Statistics) WriteStatistics(problem.File, search);
    }

    private void PrintSolutions(FlatZincFile file, ISearch search)
    {
        var text = new SolutionText(file);
        Func<IntExpr, long> valueOf = search.ValueOf;
        bool printsEach = file.Objective is null || settings.Intermediate;
        search.Run(() =>
        {
            text.Capture(valueOf);
            if (printsEach) Print(text);
            if (file.Objective is null) return;
            _objective = valueOf(file.Objective);
            Log($"objective {_objective}");
        });
        if (_objective is not null && !printsEach) Print(text);
    }

    private void Print(SolutionText text)
    {
        text.Write(_output);
        _output.Line(Separator).Flush();
    }

    private void WriteStatistics(FlatZincFile file, ISearch search)
    {
        SolveStatistics statistics = search.Statistics;
        Write($"initTime={_initTime.TotalSeconds:F3}");
        Write($"solveTime={(_clock.Elapsed - _initTime).TotalSeconds:F3}");
        Write($"solutions={statistics.Solutions}");
        Write($"variables={file.Model.Variables.Count}");
        Write($"intVariables={file.Model.Variables.Count(variable => variable is not BoolVar)}");
        Write($"boolVariables={file.Model.Variables.Count(variable => variable is BoolVar)}");
        Write($"replacedBooleans={file.ReplacedBooleans}");
        Write($"nodes={statistics.Nodes}");
        Write($"failures={statistics.Failures}");
        Write($"propagations={statistics.Propagations}");
        if (_objective is not null) Write($"objective={_objective}");
        if (search.Bound is long bound) Write($"objectiveBound={bound}");
        _output.Line("%%%mzn-stat-end");

        void Write(FormattableString statistic) => _output.Line($"%%%mzn-stat: {FormattableString.Invariant(statistic)}");
    }

    private void Log(FormattableString message)
    {
        if (!settings.Verbose) return;
        string text = FormattableString.Invariant(message);
        invocation.Streams.ReportError(FormattableString.Invariant($"% {_clock.Elapsed.TotalSeconds:F3} s: {text}"));
    }
}
