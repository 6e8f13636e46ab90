using System.Diagnostics;
using System.Globalization;
using Vigil.Cli.Arguments;
using Vigil.Formats;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

/// <summary>The stages of a run that Minion times, in order.</summary>
internal enum Stage { Parsing, Setup, InitialPropagation, Preprocessing, Search }

/// <summary>Minion's banner, timings and summary, on standard output and in the table files.</summary>
internal sealed class RunReport(SolveSettings settings, TextOutput output, OutputFiles files)
{
    private static readonly (string Label, string Column)[] Stages =
    [
        ("Parsing Time", "ParsingTime"), ("Setup Time", "SetupTime"), ("Initial Propagate", "InitialPropagate"),
        ("Preprocess Time", "PreprocessTime"), ("Solve Time", "SolveTime"),
    ];

    private readonly RunTable _table = new();
    private readonly TextOutput? _tableFile = files.Append(settings.TableFile);
    private readonly TextOutput? _jsonTableFile = files.Append(settings.JsonTableFile);
    private readonly long _wallStart = Stopwatch.GetTimestamp();
    private readonly Environment.ProcessCpuUsage _cpuStart = Environment.CpuUsage;
    private TimeSpan _stageStart = Environment.CpuUsage.UserTime;
    private Stage _stage;

    /// <summary>The processor time of the current stage so far.</summary>
    public string StageSeconds => Seconds(Environment.CpuUsage.UserTime - _stageStart);

    private uint Seed => unchecked((uint)settings.Options.Seed);

    /// <summary>Call it once the file has been read, so that bad input leaves standard output empty.</summary>
    public void Start(MinionFile file)
    {
        Say($"# Vigil {VigilCommand.Version}");
        Say($"# Input filename: {SourceText.Printable(settings.File)}");
        Say($"# Command line: vigil {SourceText.Printable(string.Join(' ', settings.Arguments))}");
        if (settings.Options.SkipUnorderedVariables) Say("# WARNING: with -skipautoaux, what is printed may be no solution.");
        if (settings.Verbose)
            Say($"# Read {file.Model.Variables.Count} variables and {file.Model.Constraints.Count} constraints.");
        Say($"Using seed: {Seed}");
        EndStage(Stage.Parsing);
    }

    /// <summary>Ends each stage up to <paramref name="last"/>. The time goes to the first of them.</summary>
    public void EndStage(Stage last)
    {
        for (; _stage <= last; _stage++)
        {
            (string label, string column) = Stages[(int)_stage];
            string seconds = StageSeconds;
            _stageStart = Environment.CpuUsage.UserTime;
            Say($"{label}: {seconds}");
            _table.Set(column, seconds);
        }
    }

    public void Finish(SolveStatistics statistics, bool timedOut)
    {
        EndStage(Stage.Preprocessing);
        if (timedOut) Say("Time out.");
        EndStage(Stage.Search);
        string totalTime = Seconds(Environment.CpuUsage.UserTime - _cpuStart.UserTime);
        if (!settings.SolutionsOnly) WriteSummary(statistics, totalTime);
        if (settings.Statistics) WriteCounters(statistics);
        if (_tableFile is not null || _jsonTableFile is not null) WriteTables(statistics, totalTime, timedOut);
    }

    private static string Seconds(TimeSpan time) => time.TotalSeconds.ToString("F6", CultureInfo.InvariantCulture);

    private void WriteSummary(SolveStatistics statistics, string totalTime)
    {
        using var process = Process.GetCurrentProcess();
        output.Line($"Total Time: {totalTime}");
        output.Line($"Total System Time: {Seconds(Environment.CpuUsage.PrivilegedTime - _cpuStart.PrivilegedTime)}");
        output.Line($"Total Wall Time: {Seconds(Stopwatch.GetElapsedTime(_wallStart))}");
        output.Line($"Maximum RSS (kB): {process.PeakWorkingSet64 / 1024}");
        output.Line($"Total Nodes: {statistics.Nodes}");
        output.Line($"Solutions Found: {statistics.Solutions}");
    }

    private void WriteCounters(SolveStatistics statistics)
    {
        if (settings.SolutionsOnly) output.Line($"Total Nodes: {statistics.Nodes}");
        output.Line($"Failures: {statistics.Failures}");
        output.Line($"Propagations: {statistics.Propagations}");
        output.Line($"Satisfying Set Calls: {statistics.SatisfyingSetCalls}");
        output.Line($"Disentailment Checks: {statistics.DisentailmentChecks}");
    }

    private void WriteTables(SolveStatistics statistics, string totalTime, bool timedOut)
    {
        _table.Set("CommandLineArguments", string.Join(',', settings.Arguments));
        _table.Set("Filename", settings.File);
        _table.Set("MinionVersion", -1);
        _table.Set("Nodes", statistics.Nodes);
        _table.Set("Preprocess", settings.PreprocessLevel);
        _table.Set("RandomSeed", Seed);
        _table.Set("Satisfiable", Math.Min(1, statistics.Solutions));
        _table.Set("SolutionsFound", statistics.Solutions);
        _table.Set("TimeOut", timedOut ? 1 : 0);
        _table.Set("TotalTime", totalTime);
        if (_tableFile is not null)
        {
            _table.WriteText(_tableFile, withHeader: files.MoveToEnd(_tableFile));
            _tableFile.Flush();
        }
        if (_jsonTableFile is not null)
        {
            files.MoveToEnd(_jsonTableFile);
            _table.WriteJson(_jsonTableFile);
            _jsonTableFile.Flush();
        }
    }

    public void Say(string line)
    {
        if (!settings.SolutionsOnly) output.Line(line);
    }
}
