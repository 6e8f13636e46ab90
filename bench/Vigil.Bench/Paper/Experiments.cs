using Vigil.Bench.Models;
using Vigil.Formats;

namespace Vigil.Bench.Paper;

/// <summary>Each table and figure of the paper's sections 4.6 and 5.7, and two measurements of its open ends.</summary>
internal sealed class Experiments(Lab lab)
{
    private const string WatchedOr = "watched-or", ConstructiveOr = "watched-or[gac]";

    public void RunAll(DirectoryInfo? steelMills, DirectoryInfo? solitaires)
    {
        // The first search would otherwise pay for the JIT.
        foreach (string encoding in (string[])["or", "sum", "element"]) lab.Rate(RowPairs.Named($"antichain 30 5 3 {encoding}"));
        Pigeonhole();
        Antichain();
        Hamming();
        Supertrees();
        Reifiers(steelMills, solitaires);
        ConstructiveDisjunction();
    }

    private void Pigeonhole()
    {
        TreeSizes("Table 1: pigeonhole, first solution", "pigeon", lab.Some(2, "8 3 2", "8 3 3", "8 4 2", "8 4 3"), solutions: 1);
        lab.Table(
            "Table 2: pigeonhole with 100 rows, nodes per second",
            ["length, values", "OR", "Sum", "Watched sum", "Custom", "Minion's OR"],
            Shapes(),
            shape =>
            [
                $"{shape.Length}, {shape.Values}", .. Rates($"pigeon 100 {shape.Length} {shape.Values}", "or"),
                lab.Rate(RowsDiffer.Pigeonhole(100, shape.Length, shape.Values)),
                lab.MinionRate(RowPairs.Named($"pigeon 100 {shape.Length} {shape.Values} or")),
            ]);
    }

    private void Antichain()
    {
        string[] first = lab.Some(4, "11 4 3", "12 4 3", "9 4 10", "10 4 10", "11 4 10", "12 4 10", "13 4 3", "14 4 3", "11 5 2");
        TreeSizes("Table 3: antichain, first solution", "antichain", first, solutions: 1);
        TreeSizes(
            "Table 4: antichain, all solutions", "antichain", lab.Some(3, "2 4 3", "3 4 3", "3 6 2", "3 7 2", "4 4 3"), Lab.All);
        lab.Table(
            "Table 5: antichain with 100 rows, nodes per second",
            ["length, values", "OR", "Sum", "Watched sum", "Minion's OR"],
            Shapes(),
            shape =>
            [
                $"{shape.Length}, {shape.Values}", .. Rates($"antichain 100 {shape.Length} {shape.Values}", "or"),
                lab.MinionRate(RowPairs.Named($"antichain 100 {shape.Length} {shape.Values} or")),
            ]);
    }

    private void Hamming() => lab.Table(
        "Table 6: Hamming codes of 50 words of 50 bits, nodes per second",
        ["distance", "AtLeastK", "Sum", "Watched sum", "Minion's AtLeastK"],
        lab.Some(4, 49, 30, 10, 2, 45, 40, 20, 5, 3).OrderDescending(),
        distance => [distance, .. Rates($"hamming 50 50 2 {distance}", "native"),
            lab.MinionRate(RowPairs.Named($"hamming 50 50 2 {distance} native"))]);

    private void Supertrees()
    {
        lab.Table(
            "Table 7: supertrees of compatible inputs",
            ["species", "Nodes", "Watched, s", "Sum, s", "Minion's watched, s"],
            lab.Some(3, 20, 25, 30, 35, 40, 45, 50),
            species =>
            {
                string text = Supertree.Write(species, species, conflicting: false, WatchedOr);
                Run watched = lab.Solve(text), sum = lab.Solve(Supertree.Write(species, species, conflicting: false, "sum"));
                return [species, watched.Nodes, watched.SearchSeconds, sum.SearchSeconds, lab.MinionSeconds(text)];
            });
        long nodes = lab.Nodes(2_000_000);
        lab.Table(
            $"Table 8: supertrees of conflicting inputs, up to {nodes:N0} nodes",
            ["species", "Nodes", "Triples kept", "Watched, s", "Sum, s", "Minion's watched, s"],
            lab.Some(2, 12, 16, 20, 24),
            species =>
            {
                string text = Supertree.Write(species, species, conflicting: true, WatchedOr);
                Run watched = lab.Solve(text, Lab.All, nodes);
                Run sum = lab.Solve(Supertree.Write(species, species, true, "sum"), Lab.All, nodes);
                return [species, watched.Nodes, watched.Best, watched.SearchSeconds, sum.SearchSeconds,
                    lab.MinionSeconds(text, "-nodelimit", $"{nodes}")];
            });
    }

    private void Reifiers(DirectoryInfo? steelMills, DirectoryInfo? solitaires)
    {
        SteelMill[] mills =
            [.. Files(steelMills, "*")?.Select(SteelMill.Read) ?? Enumerable.Range(4, 6).Select(n => SteelMill.Random(10 * n))];
        Reifiers("Table 9: steel mill", 100_000_000,
            lab.Some(2, mills).Select(mill => ($"{mill.Orders.Length} orders", MinionFile.Parse(mill.Write()))));
        Reifiers("Figures 3 and 4: black hole", 5_000_000,
            Generated(lab.Some(3, [.. Enumerable.Range(2, 20)]), "deal", Puzzles.BlackHole));
        Reifiers("Section 5.7.3: reified allDifferent", 10_000_000, Generated([20], "k =", Puzzles.Contrived));
        Reifiers("Figures 5 and 6: peg solitaire", 5_000_000, Files(solitaires, "solitaire_*") is string[] files
            ? lab.Some(5, files).Select(path => (Path.GetFileName(path).Split('.')[0], MinionFile.Load(path)))
            : Generated(lab.Some(3, 16, 0, 1, 3, 4, 8, 9, 15), "hole", Puzzles.Solitaire));
        Reifiers("Reified sums by length", 20_000_000, Generated([3, 4, 6, 10, 20], "length", Puzzles.ReifiedSums));
    }

    private void Reifiers(string title, long nodesInFull, IEnumerable<(string Name, MinionFile File)> instances) => lab.Table(
        $"{title}, up to {lab.Nodes(nodesInFull):N0} nodes",
        ["instance", "Nodes", "Watched, s", "Its calls", "Static, s", "Its calls", "Auto, s"],
        instances,
        instance =>
        {
            Run[] runs = [.. ((Reification[])[Reification.Watched, Reification.Static, Reification.Default]).Select(reification =>
                lab.Solve(instance.File, instance.File.Objectives.Count > 0 ? Lab.All : 1, lab.Nodes(nodesInFull), reification))];
            return [instance.Name, runs[0].Nodes, runs[0].SearchSeconds, runs[0].Calls, runs[1].SearchSeconds, runs[1].Calls,
                runs[2].SearchSeconds];
        });

    private void ConstructiveDisjunction() => lab.Table(
        "An OR that is domain consistent over shared variables, to the proven optimum",
        ["instance", "OR: nodes", "s", "Constructive OR: nodes", "s"],
        [
            .. lab.Some(2, 8, 10, 12)
            .Select(n => ($"supertree {n}", (Func<string, string>)(or => Supertree.Write(n, n, conflicting: true, or)))),
            .. lab.Some(2, 5, 6, 7).Select(n => ($"job shop {n} × {n}", (Func<string, string>)(or => Puzzles.JobShop(n, n, or)))),
        ],
        ((string Name, Func<string, string> Write) instance) =>
        {
            Run plain = lab.Solve(instance.Write(WatchedOr), Lab.All);
            Run constructive = lab.Solve(instance.Write(ConstructiveOr), Lab.All);
            return [instance.Name, lab.NodesOf(plain), plain.SearchSeconds, lab.NodesOf(constructive),
                constructive.SearchSeconds];
        });

    private void TreeSizes(string title, string problem, string[] sizes, long solutions) => lab.Table(
        title,
        ["instance", "Element: nodes", "solutions", "s", "OR: nodes", "solutions", "s", "Minion's OR, s"],
        sizes,
        size =>
        {
            string text = RowPairs.Named($"{problem} {size} or");
            Run element = lab.Solve(RowPairs.Named($"{problem} {size} element"), solutions), or = lab.Solve(text, solutions);
            return
            [
                size, lab.NodesOf(element), element.Solutions, element.SearchSeconds, lab.NodesOf(or), or.Solutions,
                    or.SearchSeconds,
                lab.MinionSeconds(text, solutions == 1 ? [] : ["-findallsols"]),
            ];
        });

    private IEnumerable<(int Length, int Values)> Shapes() =>
        from values in (int[])[2, 10] from length in lab.Some(2, 5, 20, 10, 30, 40, 50).Order() select (length, values);

    private IEnumerable<object> Rates(string instance, string treeEncoding) =>
        ((string[])[treeEncoding, "sum", "watchsum"])
            .Select(encoding => (object)lab.Rate(RowPairs.Named($"{instance} {encoding}")));

    private static IEnumerable<(string, MinionFile)> Generated(int[] parameters, string label, Func<int, string> write) =>
        parameters.Select(parameter => ($"{label} {parameter}", MinionFile.Parse(write(parameter))));

    private static string[]? Files(DirectoryInfo? folder, string pattern) =>
        folder?.GetFiles(pattern).Select(file => file.FullName).Order(StringComparer.Ordinal).ToArray();
}
