using Vigil.Formats;

namespace Vigil.Bench.Paper;

/// <summary>Runs instances for the experiments, within the time that the mode allows.</summary>
internal sealed class Lab(bool isQuick, FileInfo? minion, string? only)
{
    public const long All = long.MaxValue;

    /// <summary>How long a search runs to show its rate.</summary>
    public TimeSpan RateTime { get; } = TimeSpan.FromSeconds(isQuick ? 0.5 : 100);

    /// <summary>When a search that should finish is given up.</summary>
    public TimeSpan Patience { get; } = TimeSpan.FromSeconds(isQuick ? 10 : 1000);

    /// <summary>The first few in the quick mode, and else all.</summary>
    public T[] Some<T>(int few, params T[] items) => isQuick ? items[..Math.Min(few, items.Length)] : items;

    public long Nodes(long inFull) => isQuick ? inFull / 100 : inFull;

    /// <summary>
    /// Prints a table, unless it was left out. The last column is for Minion, and is there only with its binary.
    /// </summary>
    public void Table<T>(string title, string[] columns, IEnumerable<T> rows, Func<T, object?[]> cells)
    {
        if (only is not null && !title.Contains(only, StringComparison.OrdinalIgnoreCase)) return;
        Range shown = minion is null && columns[^1].StartsWith("Minion", StringComparison.Ordinal) ? ..^1 : ..;
        Markdown.Table(title, columns[shown]);
        foreach (T row in rows) Markdown.Row(cells(row)[shown]);
    }

    public Run Solve(string text, long solutions = 1, long? nodes = null, Reification reification = Reification.Default) =>
        Solve(MinionFile.Parse(text), solutions, nodes, reification);

    public Run Solve(MinionFile file, long solutions, long? nodes, Reification reification) => Run.OfLibrary(
        file.Model, new SolveOptions { NodeLimit = nodes, Reification = reification }, solutions, Patience,
            file.Objectives is [var goal] ? goal : null);

    public double Rate(string text) => Rate(MinionFile.Parse(text).Model);

    public double Rate(Model model) => Run.OfLibrary(model, new SolveOptions(), All, RateTime).Rate;

    public double? MinionSeconds(string text, params string[] flags) =>
        minion is null ? null : Run.OfProcess(minion, text, [.. flags, "-timelimit", $"{Patience.TotalSeconds}"]).SearchSeconds;

    public double? MinionRate(string text) =>
        minion is null
            ? null
            : Run.OfProcess(minion, text, "-findallsols", "-timelimit", $"{Math.Max(2, RateTime.TotalSeconds)}").Rate;

    /// <summary>The nodes of a search that should finish, marked if it did not.</summary>
    public string NodesOf(Run run) => $"{(run.SearchSeconds < Patience.TotalSeconds * 0.99 ? "" : "> ")}{run.Nodes:N0}";
}
