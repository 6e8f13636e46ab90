using Vigil.Bench.Models;
using static Vigil.Bench.Models.MinionText;

namespace Vigil.Bench.Speed;

/// <summary>Measures start-up, loading at two sizes, and what an OR's unwatched children cost.</summary>
internal static class Growth
{
    public static void Run(FileInfo vigil)
    {
        Markdown.Table("Start-up and loading", "Instance", "File, MB", "Process, ms", "Memory, MB");
        foreach (string instance in (string[])["pigeon 8 3 2 or", "pigeon 100 50 2 or", "pigeon 316 50 2 or",
            "pigeon 100 20 2 sum", "pigeon 316 20 2 sum"])
        {
            string text = RowPairs.Named(instance);
            Run run = Median(text.Length < 1 << 20 ? 21 : 3, run => run.Seconds, () =>
                Bench.Run.OfProcess(vigil, text, "-nodelimit", "30"));
            Markdown.Row(instance, text.Length / 1e6, 1000 * run.Seconds, (long)run.Megabytes);
        }

        Markdown.Table("An OR over variables that search keeps changing", "Children", "ns per node");
        foreach (int children in (int[])[10, 1000, 100_000])
        {
            Markdown.Row((long)children, 1e9 / Median(3, run => run.Rate, () =>
                Bench.Run.OfProcess(vigil, WideOr(children), "-sollimit", "3000000")).Rate);
        }
    }

    /// <summary>Every child would hear of each change if it had triggers. Half of them can hold at any time.</summary>
    private static string WideOr(int children)
    {
        IEnumerable<string> sums = UpTo(children).Select(i =>
            $"weightedsum{(i % 2 == 0 ? "leq" : "geq")}([1,2,3],[x[{i / 2 % 5}],x[10],x[11]],{22 + (i % 2)})");
        return new MinionText
        {
            Variables = { "DISCRETE x[12] {0..9}" },
            Search = { "VARORDER [x]" },
            Constraints = { Parent("watched-or", sums) },
        }.ToString();
    }

    private static Run Median(int runs, Func<Run, double> key, Func<Run> run) =>
        UpTo(runs).Select(_ => run()).OrderBy(key).ElementAt(runs / 2);
}
