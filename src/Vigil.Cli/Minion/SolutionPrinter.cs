using Vigil.Cli.Arguments;
using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

/// <summary>Sends each solution where the flags ask, at once, so that a killed run loses none.</summary>
internal sealed class SolutionPrinter
{
    private readonly SolveSettings _settings;
    private readonly MinionFile _file;
    private readonly ISearch _search;
    private readonly RunReport _report;
    private readonly SolutionWriter _writer;
    private readonly TextOutput _output;
    private readonly TextOutput? _lines, _jsonLines;

    /// <summary>With -printonlyoptimal, the text of the latest solution, and what writes it.</summary>
    private readonly (MemoryStream Text, TextOutput Output)? _latest;

    public SolutionPrinter(
        SolveSettings settings, MinionFile file, ISearch search, TextOutput output, OutputFiles files, RunReport report)
    {
        (_settings, _file, _search, _output, _report) = (settings, file, search, output, report);
        Solver? partial = settings.Options.SkipUnorderedVariables ? (search as LiveSearch)?.Solver : null;
        _writer = new SolutionWriter(file, search.ValueOf, variable => search.IsRepeat ? null : partial?.Domain(variable));
        _lines = files.Append(settings.SolutionFile);
        _jsonLines = files.Append(settings.JsonSolutionFile);
        if (settings.OnlyLastSolution)
        {
            var text = new MemoryStream();
            _latest = (text, new TextOutput(text, "memory"));
        }
        IsActive = settings.PrintSolutions || _lines is not null || _jsonLines is not null || file.Objectives.Count > 0;
    }

    /// <summary>False if solutions are only counted.</summary>
    public bool IsActive { get; }

    /// <summary>As in Minion, the node of a solution comes between its values and its objective.</summary>
    public TreeDump? Tree { get; init; }

    public void Print()
    {
        if (_lines is not null && !_search.IsRepeat) _writer.WriteLine(_lines);
        _lines?.Flush();
        if (_jsonLines is not null && !_search.IsRepeat) _writer.WriteJson(_jsonLines);
        _jsonLines?.Flush();

        _latest?.Text.SetLength(0);
        TextOutput screen = _latest?.Output ?? _output;
        if (_settings.PrintSolutions) Show(screen);
        Tree?.AfterSolution();
        if (_file.Objectives.Count > 0 && _latest is null) _writer.WriteObjective(screen);
        screen.Flush();
    }

    public void Finish()
    {
        if (_latest?.Text is MemoryStream text) _output.Write(text.ToArray());
    }

    private void Show(TextOutput screen)
    {
        _writer.WriteRows(screen, _settings.SolutionsOnly ? [] : "Sol: "u8);
        if (_settings.SolutionsOnly) return;
        SolveStatistics statistics = _search.Statistics;
        screen.Write(_file.PrintRows.Count > 0 ? "\n"u8 : []).Write("Solution Number: "u8).Write(statistics.Solutions);
        screen.Write("\nTime:"u8).Write(_report.StageSeconds).Write("\nNodes: "u8).Write(statistics.Nodes).Write("\n\n"u8);
    }
}
