using System.Net;
using System.Text;
using Vigil.Cli.Arguments;
using Vigil.Cli.Running;
using Vigil.Formats.Text;
using static System.FormattableString;

namespace Vigil.Cli.Watching;

/// <summary>One page about a run, which needs no other file and no script.</summary>
internal sealed class HtmlReport(LiveSearch search, RunSettings settings, TextOutput page)
{
    private const int MostLines = 15, LongestExcerpt = 160;

    private const string Head = """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <style>
        :root { color-scheme: light dark; --accent: #2a78d6; --faint: #8884; --muted: color-mix(in srgb, CanvasText 65%, Canvas) }
        body { font: 15px/1.5 system-ui, sans-serif; max-width: 60rem; margin: 2rem auto; padding: 0 1rem }
        h1 { font-size: 1.5rem; margin: 0; overflow-wrap: anywhere } h2 { font-size: 1.1rem; margin: 2rem 0 .5rem }
        p, dt, th { color: var(--muted); font-weight: normal } p { margin: .3rem 0 }
        dl { display: flex; flex-wrap: wrap; gap: .8rem 2.2rem; margin: 1.4rem 0 } dd { margin: 0; font-size: 1.3rem }
        table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums }
        th, td { padding: .3rem .6rem; border-bottom: 1px solid var(--faint); text-align: right; vertical-align: top }
        th:nth-child(2), td:nth-child(2) { text-align: left; width: 60% } code { font-size: 13px; overflow-wrap: anywhere }
        meter { display: block; width: 100%; min-width: 5rem; height: 8px }
        meter::-webkit-meter-optimum-value { background: var(--accent) } meter::-moz-meter-bar { background: var(--accent) }
        svg text { fill: var(--muted); font-size: 13px } svg path { fill: none; stroke-width: 2 } circle { fill: var(--accent) }
        svg .grid { stroke: var(--faint); stroke-width: 1 } .best { stroke: var(--accent) }
        .bound { stroke: var(--muted); stroke-dasharray: 6 4 }
        </style>
        """;

    private readonly ObjectiveChart _chart = new(search);

    public static void Follow(LiveSearch search, RunSettings settings, TextOutput page)
    {
        var report = new HtmlReport(search, settings, page);
        if (search.Problem.Objectives.Count > 0)
        {
            search.Ticked += report._chart.Note;
            search.Found += report._chart.Note;
        }
        search.Ended += report.Write;
    }

    public static string Time(double seconds) => seconds switch
    {
        < 0.01 => Invariant($"{seconds * 1000:0.#} ms"),
        < 1 => Invariant($"{seconds * 1000:0} ms"),
        < 600 => Invariant($"{seconds:0.#} s"),
        < 36_000 => Invariant($"{seconds / 60:0.#} min"),
        _ => Invariant($"{seconds / 3600:0.#} h"),
    };

    private static string Escape(string text) => WebUtility.HtmlEncode(SourceText.Printable(text));

    private void Write()
    {
        string name = Escape(Path.GetFileName(search.Problem.Source.Name));
        page.Line(Head).Line($"<title>{name}: Vigil report</title>").Line($"<h1>{name}</h1>");
        page.Line($"<p>Vigil {VigilCommand.Version} <code>{Escape(string.Join(' ', settings.LongRun.Flags))}</code></p>");
        WriteSummary();
        _chart.Note();
        if (_chart.Draw() is string chart)
        {
            page.Line($"<h2>Objective over time</h2><p>{(search.Problem.Maximizes ? "Higher" : "Lower")} is better.");
            page.Line("The solid line is the best solution, and the dashed one is the proven bound.</p>").Line(chart);
        }

        (int Line, long Wakes, long Failures)[] lines =
        [
            .. search.Solver.Profile().Zip(search.Problem.ConstraintLines).GroupBy(pair => pair.Second, pair => pair.First)
                .Select(line => (line.Key, line.Sum(work => work.Wakes), line.Sum(work => work.Failures))),
        ];
        SolveStatistics run = search.Solver.Statistics;
        WriteRanking("Constraints that woke most", "Wakes", [.. lines.Select(line => (line.Line, line.Wakes))], run.Propagations);
        WriteRanking(
            "Constraints that failed most", "Failures", [.. lines.Select(line => (line.Line, line.Failures))], run.Failures);
        page.Line("</html>").Flush();
    }

    private void WriteSummary()
    {
        SolveStatistics work = search.Statistics;
        page.Line("<dl>");
        string result = search switch
        {
            { HasEnough: true } => "Solved",
            { IsComplete: false } => "Stopped early",
            { Statistics.Solutions: 0 } => "No solution",
            { Objective: null } => "All found",
            _ => "Optimal",
        };
        Figure("Result", $"{result}");
        if (search.Objective is long objective) Figure("Objective", $"{objective}");
        if (search.Bound is long bound) Figure("Bound", $"{bound}");
        Figure("Solutions", $"{work.Solutions:N0}");
        Figure("Nodes", $"{work.Nodes:N0}");
        Figure("Failures", $"{work.Failures:N0}");
        Figure("Time", $"{Time(work.Elapsed.TotalSeconds)}");
        Figure("Workers", $"{settings.Options.Workers}");
        page.Line("</dl>");

        void Figure(string label, FormattableString value) =>
            page.Line($"<div><dt>{label}</dt><dd>{Invariant(value)}</dd></div>");
    }

    private void WriteRanking(string title, string unit, (int Line, long Count)[] lines, long total)
    {
        (int Line, long Count)[] top =
            [.. lines.Where(line => line is { Line: > 0, Count: > 0 }).OrderByDescending(line => line.Count).Take(MostLines)];
        long onLines = lines.Where(line => line.Line > 0).Sum(line => line.Count), rest = onLines - top.Sum(line => line.Count);
        total = Math.Max(total, onLines);
        page.Line($"<h2>{title}</h2>");
        if (total == 0)
        {
            page.Line("<p>None did.</p>");
            return;
        }
        page.Line($"<table><tr><th>Line<th>Constraint<th>{unit}<th>Share");
        foreach ((int line, long count) in top) Row($"{line}", $"<code>{Escape(Excerpt(line))}</code>", count);
        if (rest > 0) Row("", "All other lines", rest);
        if (total > onLines)
            Row("", "No single line: the objective, clauses that search keeps, and activations", total - onLines);
        page.Line("</table>");

        void Row(string line, string text, long count) => page
            .Write(Invariant($"<tr><td>{line}<td>{text}<td>{count:N0}<td>{100.0 * count / total:F1}%"))
            .Line($"""<meter value="{count}" max="{total}"></meter>""");
    }

    private string Excerpt(int line)
    {
        ReadOnlySpan<byte> rest = search.Problem.Source.Bytes;
        while (--line > 0) rest = rest[(rest.IndexOf((byte)'\n') + 1)..];
        int length = rest.IndexOfAny("\r\n"u8) is int end and >= 0 ? end : rest.Length;
        return Encoding.UTF8.GetString(rest[..Math.Min(length, LongestExcerpt)]).Trim() + (length > LongestExcerpt ? "…" : "");
    }
}
