using Vigil.Cli.Running;
using static System.FormattableString;

namespace Vigil.Cli.Watching;

/// <summary>One line on a terminal that follows a long search, and steps aside for all other output.</summary>
internal sealed class StatusLine(LiveSearch search, Action<string> terminal, double whole)
{
    private const string Erase = "\r\e[K", NoWrap = "\e[?7l", Wrap = "\e[?7h";

    private static readonly TimeSpan QuietStart = TimeSpan.FromSeconds(1);

    private SolveStatistics _last = new();
    private bool _isShown;

    /// <param name="search">The search.</param>
    /// <param name="streams">Where the terminal is, if there is one.</param>
    /// <param name="part">What counts as the whole of the search, if not the whole problem.</param>
    public static void Follow(LiveSearch search, StandardStreams streams, IReadOnlyList<Subproblem>? part = null)
    {
        if (streams.Terminal is null) return;
        var line = new StatusLine(search, streams.Terminal, part is null ? 1 : Coverage.ShareOf(part, search.Problem));
        search.Ticked += line.Show;
        search.Found += line.Hide;
        search.Ended += line.Hide;
    }

    /// <summary>Three or four digits and a prefix, as in <c>12.3M</c>.</summary>
    public static string Short(double number) => number switch
    {
        < 1e4 => Invariant($"{number:F0}"),
        < 1e6 => Invariant($"{number / 1e3:F1}k"),
        < 1e9 => Invariant($"{number / 1e6:F1}M"),
        < 1e12 => Invariant($"{number / 1e9:F1}G"),
        _ => Invariant($"{number / 1e12:F1}T"),
    };

    private void Show()
    {
        SolveStatistics now = search.Solver.Statistics, all = search.Statistics;
        double rate = (now.Nodes - _last.Nodes) / (now.Elapsed - _last.Elapsed).TotalSeconds;
        _last = now;
        if (now.Elapsed < QuietStart) return;

        string text =
            Invariant($"{(long)all.Elapsed.TotalHours}:{all.Elapsed:mm\\:ss}  {Short(all.Nodes)} nodes  {Short(rate)}/s")
            + $"  {Short(all.Solutions)} solutions";
        if (search.Objective is long objective) text += Invariant($"  best {objective}");
        if (search.Bound is long bound) text += Invariant($"  bound {bound}");
        double covered = 1 - (Coverage.ShareOf(search.Solver.OpenSubproblems(), search.Problem) / whole);
        if (covered > 0) text += Invariant($"  ~{Math.Min(99.9, 100 * covered):F1}% covered");
        terminal(Erase + NoWrap + text + Wrap);
        _isShown = true;
    }

    private void Hide()
    {
        if (_isShown) terminal(Erase);
        _isShown = false;
    }
}
