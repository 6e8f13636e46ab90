using Vigil.Cli.Jobs;

namespace Vigil.Cli.Tests;

public sealed class JobTests : IDisposable
{
    private readonly Scratch _files = new();

    private string Folder => _files["job"];

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData(1, "-cores 1")]
    [InlineData(5, "--free")]
    [InlineData(12, "-varorder sdf")]
    public void ManyWorkersAtOnceFindEachSolutionOnce(int parts, string flags)
    {
        Split("model.minion", LongModels.Permutations, parts, ["-findallsols", .. flags.Split(' ')]);
        Parallel.For(0, 3, _ => Run("work"));
        Outcome merged = Run("merge");
        Assert.Equal("360", merged.Value("Solutions Found"));
        Assert.Equal(Outcome.Solve(LongModels.Permutations, "-findallsols").Values("Sol").Order(), merged.Values("Sol").Order());
    }

    [Fact]
    public void MergeNamesTheUnfinishedPartsAndPrintsNoCount()
    {
        Split("model.minion", LongModels.Permutations, 5, "-findallsols");
        Run("work", "--part", "3");
        Outcome merged = Outcome.Of(["merge", Folder]);
        Assert.Equal((1, ""), (merged.Status, merged.Output));
        Assert.Contains("4 of 5 parts are unfinished: 0-2, 4.", merged.Error);
    }

    [Fact]
    public void APartCanBeDividedMidway()
    {
        Split("model.minion", LongModels.Permutations, 2, "-findallsols", "-nodelimit", "200");
        Assert.Contains("Part 1 stopped", Run("work", "--part", "1").Output);
        Run("split", "--part", "1", "--parts", "3");
        for (int pass = 0; pass < 3; pass++) Run("work");
        string[] found = Run("merge").Values("Sol");
        Assert.Equal((360, 360), (found.Length, found.Distinct().Count()));
    }

    [Fact]
    public void PartsShareTheirBound()
    {
        Split("model.minion", LongModels.Weighted, 4);
        Run("work");
        Assert.Equal(("1 2 3 4 5 6", "91"), (Run("merge").Value("Sol"), Run("merge").Value("Solution found with Value")));
        long[] bests = [.. Enumerable.Range(0, 4)
            .SelectMany(part => Checkpoints.CheckpointData.Load(Job.Open(Folder).PathOf(part)).Best?.Values[^1..] ?? [])];
        Assert.Equal(bests.Distinct().Order(), bests);
    }

    [Fact]
    public void OneSolutionEndsAJobThatAsksForOne()
    {
        Split("model.minion", LongModels.Permutations, 4);
        Assert.Single(Run("work").Lines, line => line.Length > 0);
        Assert.Single(Run("merge").Values("Sol"));
    }

    [Theory]
    [InlineData("solve satisfy;", "-a", 45, "==========")]
    [InlineData("solve maximize x;", "-f", 1, "x = 9;\ny = 10;\n----------\n==========")]
    [InlineData("constraint int_lt(y, x); solve satisfy;", "--no-learn", 0, "=====UNSATISFIABLE=====")]
    public void FlatZincMergesToItsUsualOutput(string goal, string flag, int solutions, string end)
    {
        Split("model.fzn", LongModels.FlatPairs.Replace("solve satisfy;", goal), 4, flag);
        Run("work");
        Outcome merged = Run("merge");
        Assert.Equal(solutions, merged.Lines.Count(line => line == "----------"));
        Assert.EndsWith(end + "\n", merged.Output);
    }

    [Fact]
    public void AFolderInUseIsNotOverwritten()
    {
        Split("model.minion", LongModels.Weighted, 2);
        Assert.Contains(
            "not an empty folder", Outcome.Of(["split", _files["model.minion"], "--parts", "2", "--into", Folder]).Error);
    }

    [Fact]
    public void APartInAnothersPlaceIsRefused()
    {
        Split("model.minion", LongModels.Weighted, 2);
        File.Copy(_files["job/parts/0.json"], _files["job/parts/1.json"], overwrite: true);
        Assert.Equal(1, Outcome.Of(["work", Folder]).Status);
    }

    [Fact]
    public void AJobOfVersion1GoesOn()
    {
        _files.Copy("job-1");
        Run("work");
        Run("work");
        Outcome merged = Run("merge");
        Assert.Equal(45, merged.Output.Split("----------\n").SkipLast(1).Distinct().Count());
        Assert.Equal(45, merged.Lines.Count(line => line == "----------"));
    }

    /// <summary>The optimum is in a finished part, and best.json must keep the others from finding anything.</summary>
    [Fact]
    public void AnOptimisingJobOfVersion1GoesOn()
    {
        _files.Copy("job-1-optimising");
        Assert.All(Run("work").Lines[..^1], line => Assert.Contains("finished: 0 solutions", line));
        Assert.Equal("1 2 3 4 5 6", Run("merge").Value("Sol"));
    }

    [Fact]
    public void TheScriptTakesOnlyUnfinishedParts()
    {
        Split("model.minion", LongModels.Permutations, 5, "-findallsols");
        Run("work", "--part", "1");
        string[] script = Run("submit", "--tasks", "3", "--dry-run").Lines;
        Assert.Contains("parts=(0 {2..4})", script);
        Assert.Contains("#SBATCH --array=0-2", script);
    }

    [Theory]
    [InlineData("MaxArraySize            = 4001\nSchedulerParameters     = (null)", 4001)]
    [InlineData("MaxArraySize            = 4001\nSchedulerParameters     = defer,max_array_tasks=300,bf_continue", 300)]
    public void TheArrayFitsTheCluster(string configuration, int tasks) => Assert.Equal(tasks, Slurm.LargestArray(configuration));

    [Theory]
    [InlineData("/my job", "/my job/logs/%A_%a.out")]
    [InlineData("/100%j", "/100%%j/logs/%A_%a.out")]
    [InlineData(@"/a\b", "/dev/null")]
    public void TheUsersOptionsBeatAllButTheArray(string folder, string log) => Assert.Equal(
        ["--chdir", folder, "--output", log, "--open-mode=append", "--requeue", "--signal=B:USR1@30", "-D/tmp", "--array=0-6"],
        Slurm.Arguments(folder, 7, ["-D/tmp"]));

    [Fact]
    public void TheScriptOfTheLargestJobIsShort() =>
        Assert.Contains("parts=({0..999999})", Slurm.Script(["vigil"], "/job", [.. Enumerable.Range(0, Job.MostParts)], 1000));

    private void Split(string name, string model, int parts, params string[] flags) =>
        Outcome.Of(["split", _files.Write(name, model), "--parts", $"{parts}", "--into", Folder, .. flags]).RequireSuccess();

    private Outcome Run(string command, params string[] flags) => Outcome.Of([command, Folder, .. flags]).RequireSuccess();
}
