using System.IO.Compression;
using Vigil.Bench.Models;
using Vigil.Formats;

namespace Vigil.Bench.Speed;

/// <summary>
/// Times the native binary against Minion, turn by turn, and the library under the JIT against the native binary.
/// </summary>
/// <remarks>
/// A list has a header, and then rows of an instance, a tab and flags. An instance is a file beside it, or a model's name.
/// </remarks>
internal sealed class SpeedSuite(FileInfo vigil, FileInfo minion, int runs)
{
    /// <returns>1 if the solvers disagree on some row's solutions or Vigil takes more nodes, and else 0.</returns>
    public int Run(FileInfo[] lists, FileInfo? chart)
    {
        List<(string Suite, string Name, double SpeedUp)> bars = [];
        bool agree = true;
        foreach (FileInfo list in lists)
        {
            string suite = Path.GetFileNameWithoutExtension(list.Name);
            Markdown.Table(
                suite, "Instance", "Nodes", "Minion, s", "Vigil, s", "Speed-up", "Minion, MB", "Vigil, MB", "JIT / native");
            foreach (string[] row in File.ReadLines(list.FullName).Skip(1).Where(line => line.Length > 0)
                .Select(line => line.Split('\t')))
            {
                string name = Path.GetFileName(row[0]).Split('.')[0], text = TextOf(list, row[0]);
                string[] flags = string.Concat(row[1..]).Split(' ', StringSplitOptions.RemoveEmptyEntries);
                (Run ours, Run theirs) = Enumerable.Range(0, runs)
                    .Select(_ =>
                        (Ours: Bench.Run.OfProcess(vigil, text, flags), Theirs: Bench.Run.OfProcess(minion, text, flags)))
                    .OrderBy(pair => pair.Theirs.Seconds / pair.Ours.Seconds).ElementAt(runs / 2);
                agree &= ours.Solutions == theirs.Solutions && ours.Nodes <= theirs.Nodes;
                bool isSameTree = ours.Solutions == theirs.Solutions && ours.Nodes == theirs.Nodes;
                if (isSameTree) bars.Add((suite, name, theirs.Seconds / ours.Seconds));
                object nodes = isSameTree ? ours.Nodes : $"{ours.Nodes:N0} against {theirs.Nodes:N0}";
                Markdown.Row(
                    string.Join(' ', [name, .. flags]), nodes, theirs.Seconds, ours.Seconds,
                    $"{theirs.Seconds / ours.Seconds:0.0}", (long)theirs.Megabytes, (long)ours.Megabytes,
                    WarmSeconds(text, flags) / ours.SearchSeconds);
            }
            double[] speedUps = [.. bars.Where(bar => bar.Suite == suite).Select(bar => bar.SpeedUp)];
            if (speedUps.Length > 0)
                Console.WriteLine($"\nGeometric mean {Math.Exp(speedUps.Average(Math.Log)):0.0}, worst {speedUps.Min():0.0}.");
        }
        if (chart is not null && bars.Count > 0) Chart.Draw(bars).Save(chart.FullName);
        return agree ? 0 : 1;
    }

    private static string TextOf(FileInfo list, string instance)
    {
        if (!instance.Contains(".minion", StringComparison.Ordinal)) return RowPairs.Named(instance);
        Stream file = File.OpenRead(Path.Combine(list.DirectoryName!, instance));
        using var reader = new StreamReader(instance.EndsWith(".gz", StringComparison.Ordinal)
            ? new GZipStream(file, CompressionMode.Decompress)
            : file);
        return reader.ReadToEnd();
    }

    /// <summary>The search time of the library's second run.</summary>
    private static double WarmSeconds(string text, string[] flags)
    {
        MinionFile file = MinionFile.Parse(text);
        long solutions = After("-sollimit") ?? (flags.Contains("-findallsols") || file.Objectives.Count > 0 ? long.MaxValue : 1);
        var options = new SolveOptions { NodeLimit = After("-nodelimit") };
        Bench.Run.OfLibrary(file.Model, options, solutions);
        return Bench.Run.OfLibrary(file.Model, options, solutions).SearchSeconds;

        long? After(string flag) => Array.IndexOf(flags, flag) is int at and >= 0 ? long.Parse(flags[at + 1], null) : null;
    }
}
