using System.Diagnostics;
using System.Text.RegularExpressions;

namespace Vigil.Bench;

/// <summary>The outcome of one search.</summary>
/// <param name="Nodes">Its nodes.</param>
/// <param name="Solutions">Its solutions.</param>
/// <param name="SearchSeconds">The time of the search alone.</param>
internal sealed record Run(long Nodes, long Solutions, double SearchSeconds)
{
    public double Rate => Nodes / SearchSeconds;

    /// <summary>For a process, its time from start to exit.</summary>
    public double Seconds { get; init; }

    /// <summary>For a process, its peak memory.</summary>
    public double Megabytes { get; init; }

    /// <summary>For the library, the calls to generators and disentailment checks.</summary>
    public long Calls { get; init; }

    public long? Best { get; init; }

    /// <summary>Searches depth first with the library, in this process.</summary>
    public static Run OfLibrary(
        Model model, SolveOptions options, long solutionLimit, TimeSpan? searchTime = null, IntExpr? objective = null)
    {
        using var stop = new CancellationTokenSource();
        using var solver = new Solver(model, options with { Search = SearchMode.DepthFirst }, stop.Token);
        solver.Preprocess();
        GC.Collect();
        if (searchTime is TimeSpan limit) stop.CancelAfter(limit);
        long started = Stopwatch.GetTimestamp();
        long? best = null;
        for (long found = 0; found < solutionLimit && solver.Next(); found++) best = objective is null ? null : solver[objective];
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        SolveStatistics work = solver.Statistics;
        return new Run(work.Nodes, work.Solutions, seconds)
        {
            Calls = work.SatisfyingSetCalls + work.DisentailmentChecks,
            Best = best,
        };
    }

    /// <summary>Runs Vigil's or Minion's binary on a file with this text, and reads its summary.</summary>
    public static Run OfProcess(FileInfo binary, string text, params IEnumerable<string> flags)
    {
        string file = Path.GetTempFileName();
        try
        {
            File.WriteAllText(file, text);
            long started = Stopwatch.GetTimestamp();

            // A process inherits its parent's peak memory as its own, so a small shell starts the solver.
            string[] arguments = ["-c", "\"$0\" \"$@\"; exit", binary.FullName, file, "-noprintsols", .. flags];
            using Process process = Process.Start(new ProcessStartInfo("sh", arguments) { RedirectStandardOutput = true })!;
            string output = process.StandardOutput.ReadToEnd();
            double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
            return new Run((long)Figure("Total Nodes"), (long)Figure("Solutions Found"), Figure("Solve Time"))
            {
                Seconds = seconds,
                Megabytes = Figure(@"Maximum RSS \(kB\)") / 1024,
            };

            double Figure(string label) =>
                Regex.Matches(output, $@"^{label}: ([\d.]+)", RegexOptions.Multiline) is [.., Match last]
                    ? double.Parse(last.Groups[1].Value, null)
                    : throw new FormatException($"{binary.Name} printed no '{label}'.");
        }
        finally
        {
            File.Delete(file);
        }
    }
}
