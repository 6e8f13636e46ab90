using System.CommandLine;
using Vigil.Bench.Models;
using Vigil.Bench.Paper;
using Vigil.Bench.Speed;

var minion = new Option<FileInfo>("--minion") { Description = "A Minion binary to compare with" }.AcceptExistingOnly();
var vigil = new Option<FileInfo>("--vigil") { Description = "The native vigil binary", Required = true }.AcceptExistingOnly();
var quick = new Option<bool>("--quick") { Description = "Fewer instances and shorter runs" };
var only = new Option<string>("--only") { Description = "Only the tables whose title has this text" };
var steelMill =
    new Option<DirectoryInfo>("--steelmill") { Description = "Order files in the format of CSPLib 38" }.AcceptExistingOnly();
var solitaire =
    new Option<DirectoryInfo>("--solitaire") { Description = "A folder with Minion's solitaire_* files" }.AcceptExistingOnly();
var lists = new Argument<FileInfo[]>("lists")
{
    Description = "Tab-separated instances and flags",
    Arity = ArgumentArity.OneOrMore,
};
var runs = new Option<int>("--runs") { Description = "Runs of each row; the median counts", DefaultValueFactory = _ => 3 };
var chart = new Option<FileInfo>("--chart") { Description = "Where to draw the speed-ups, as SVG" };
var instance = new Argument<string[]>("instance")
{
    Description = "For example: antichain 11 4 3 or",
    Arity = ArgumentArity.OneOrMore,
};

Command paper = new("paper", "Runs the paper's experiments") { quick, only, minion, steelMill, solitaire };
paper.SetAction(given => new Experiments(new Lab(given.GetValue(quick), given.GetValue(minion), given.GetValue(only)))
    .RunAll(given.GetValue(steelMill), given.GetValue(solitaire)));

Command speed = new("speed", "Times whole processes against Minion") { lists.AcceptExistingOnly(), vigil, minion, runs, chart };
speed.SetAction(given => given.GetValue(minion) is FileInfo peer
    ? new SpeedSuite(given.GetRequiredValue(vigil), peer, given.GetValue(runs))
        .Run(given.GetRequiredValue(lists), given.GetValue(chart))
    : Refuse("This command needs --minion."));

Command growth = new("growth", "Measures start-up, and how costs grow with size") { vigil };
growth.SetAction(given => Growth.Run(given.GetRequiredValue(vigil)));

Command model = new("model", "Writes a pigeonhole, antichain or Hamming instance") { instance };
model.SetAction(given => Console.Write(RowPairs.Named(string.Join(' ', given.GetRequiredValue(instance)))));

try
{
    return new RootCommand("Vigil's benchmarks") { paper, speed, growth, model }.Parse(args)
        .Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception fault) when (fault is FormatException or IOException or Vigil.Formats.InputException)
{
    return Refuse(fault.Message);
}

static int Refuse(string message)
{
    Console.Error.WriteLine(message);
    return 1;
}
