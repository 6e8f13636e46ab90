using System.Diagnostics;
using System.Text;

namespace Vigil.Cli.Tests;

public sealed class CheckpointTests : IDisposable
{
    private readonly Scratch _files = new();

    public void Dispose() => _files.Dispose();

    [Theory]
    [InlineData("-cores 1")]
    [InlineData("-cores 3")]
    [InlineData("--learn")]
    [InlineData("--free -cores 2")]
    [InlineData("-randomiseorder")]
    public void RunsThatStopAtALimitAddUpToOne(string flags)
    {
        Outcome last = RunToEnd(LongModels.Permutations, [.. flags.Split(' '), "-findallsols", "-solsout", _files["found"]]);
        Assert.Equal("360", last.Value("Solutions Found"));
        string[] expected = Outcome.Solve(LongModels.Permutations, "-findallsols").Values("Sol");
        Assert.Equal(expected.Order(), File.ReadLines(_files["found"]).Select(line => line.Trim()).Order());
    }

    [Fact]
    public void TheBestSolutionOutlastsTheRunThatFoundIt()
    {
        RunToEnd(LongModels.Weighted, ["-printonlyoptimal"]);
        Assert.Equal("1 2 3 4 5 6", RunToEnd(LongModels.Weighted, ["-printonlyoptimal"]).Value("Sol"));
    }

    [Fact]
    public void KillsAtRandomMomentsLoseAndRepeatNothing()
    {
        string model = _files.Write(
            "model.minion", "MINION 3 **VARIABLES** DISCRETE p[8] {1..8} BOOL b[2] **CONSTRAINTS** alldiff(p) **EOF**");
        string[] run = [model, "-findallsols", "-noprintsols", "-solsout"];
        string[] killed = [.. run, _files["found"], "--checkpoint", _files["saved"], "--checkpoint-interval", "0.002"];
        Outcome.Of([.. run, _files["expected"]]).RequireSuccess();
        long whole = new FileInfo(_files["expected"]).Length;

        const int Kills = 16;
        var random = new Random(1);
        int cutShort = 0;
        for (int kill = 0; kill < Kills; kill++)
        {
            string[] args = [typeof(VigilCommand).Assembly.Location, .. killed, "-cores", $"{1 + (kill % 2)}"];
            string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
            using Process process = Process.Start(new ProcessStartInfo(host, args) { RedirectStandardOutput = true })!;
            long target = Written() + random.NextInt64(1, whole / Kills);
            while (Written() < target && !process.WaitForExit(1)) continue;
            process.Kill();
            process.WaitForExit();
            cutShort += Written() < whole && process.ExitCode != VigilCommand.Failure ? 1 : 0;
        }

        Assert.InRange(cutShort, Kills / 4, Kills);
        Assert.Equal("161280", Outcome.Of(killed).RequireSuccess().Value("Solutions Found"));
        Assert.True(
            File.ReadLines(_files["expected"]).SequenceEqual(File.ReadLines(_files["found"]).Order(StringComparer.Ordinal)));

        long Written() => new FileInfo(_files["found"]) is { Exists: true } file ? file.Length : 0;
    }

    [Fact]
    public void ACheckpointThatCannotBeWrittenLeavesTheLastOne()
    {
        string[] run = ["-", "-findallsols", "-solsout", _files["found"], "--checkpoint", _files["saved"]];
        using var blocking = new BlockingStream(() => Directory.CreateDirectory(_files["saved.tmp"]));
        Outcome failed = Outcome.Of(run, LongModels.Permutations, blocking);
        Assert.Equal((1, 360), (failed.Status, File.ReadAllLines(_files["found"]).Length));
        Assert.Contains("Cannot write to", failed.Error);

        Directory.Delete(_files["saved.tmp"]);
        Assert.Equal("360", Outcome.Of(run, LongModels.Permutations).RequireSuccess().Value("Solutions Found"));
        Assert.Equal(360, File.ReadAllLines(_files["found"]).Length);
    }

    [Theory]
    [InlineData("\"model\": \"", "\"model\": \"0", "belongs to another model")]
    [InlineData("-findallsols", "--free", "other flags")]
    [InlineData("\"version\": 1", "\"version\": 2", "version 2")]
    [InlineData("\"open\"", "\"shut\"", "damaged")]
    [InlineData("5=1?", "50=1?", "'50=1?' is no step")]
    [InlineData("\"nodes\": ", "\"nodes\": -", "damaged")]
    [InlineData("\"nodes\": 9", "\"nodes\": 9223372036854775807", "damaged")]
    [InlineData("\"best\"", "\"open\": [], \"best\"", "damaged")]
    [InlineData("\"length\": ", "\"length\": 1", "has lost solutions")]
    public void AnUnfitCheckpointIsRefusedAndKept(string text, string replacement, string message)
    {
        string[] run = ["-", "-findallsols", "-nodelimit", "9", "-solsout", _files["found"], "--checkpoint", _files["saved"]];
        Outcome.Of(run, LongModels.Permutations).RequireSuccess();
        string changed = File.ReadAllText(_files["saved"]).Replace(text, replacement);
        _files.Write("saved", changed);

        Outcome outcome = Outcome.Of(run, LongModels.Permutations);
        Assert.Equal((1, "", changed), (outcome.Status, outcome.Output, File.ReadAllText(_files["saved"])));
        Assert.Contains(message, outcome.Error);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void ACheckpointOfVersion1GoesOn(string? savedAgainAs)
    {
        _files.Copy("checkpoint-1");
        if (savedAgainAs is not null) SaveAsOnWindows("saved.json", Encoding.GetEncoding(savedAgainAs));
        Assert.Equal("360", ResumeStored().RequireSuccess().Value("Solutions Found"));
        string[] found = File.ReadAllLines(_files["found"]);
        Assert.Equal((360, 360), (found.Length, found.Distinct().Count()));
    }

    [Theory]
    [InlineData("ascii")]
    [InlineData("utf-16BE")]
    public void AConvertedSolutionFileIsNotCut(string encoding)
    {
        _files.Copy("checkpoint-1");
        SaveAsOnWindows("found", Encoding.GetEncoding(encoding));
        byte[] converted = File.ReadAllBytes(_files["found"]);
        Assert.Contains("has been changed", ResumeStored().Error);
        Assert.Equal(converted, File.ReadAllBytes(_files["found"]));
    }

    [Fact]
    public void ARunThatGainsNothingSaysSo()
    {
        string[] run = ["-", "-findallsols", "--checkpoint", _files["saved"], "-nodelimit"];
        Outcome.Of([.. run, "9"], LongModels.Permutations).RequireSuccess();
        Assert.Contains("has not advanced", Outcome.Of([.. run, "1"], LongModels.Permutations).Error);
        Outcome.Of([.. run, "9"], LongModels.Permutations).RequireSuccess();
    }

    [Theory]
    [InlineData("-makeresume", 1)]
    [InlineData("-split", 2)]
    [InlineData("-split-stderr -split", 2)]
    [InlineData("-makeresume -cores 3", 1)]
    [InlineData("-split -cores 3", 2)]
    public void ResumeFilesHoldTheRest(string flags, int filesPerStop)
    {
        List<string> found = [];
        var pending = new Stack<string>([_files.Write("model.minion", LongModels.Permutations)]);
        while (pending.TryPop(out string? path))
        {
            Outcome outcome = Outcome.Of([path, "-findallsols", "-nodelimit", "250", .. flags.Split(' ')]).RequireSuccess();
            found.AddRange(outcome.Values("Sol"));
            string[] written = [.. outcome.Lines.Where(line => line.StartsWith("Output resume", StringComparison.Ordinal))];
            Assert.Contains(written.Length, (int[])[0, filesPerStop]);
            foreach (string line in written) pending.Push(line.Split('"')[1]);
        }
        Assert.Equal(Outcome.Solve(LongModels.Permutations, "-findallsols").Values("Sol").Order(), found.Order());
    }

    [Fact]
    public void HalvesOnStandardErrorKeepTheBound()
    {
        Outcome first = Outcome.Of(["-", "-nodelimit", "30", "-split-stderr"], LongModels.Weighted);
        int reached = first.Values("Solution found with Value").Max(int.Parse);
        string[] halves = first.Error.Split("# original instance: -", StringSplitOptions.RemoveEmptyEntries);
        int[] later = [.. halves.SelectMany(half => Outcome.Solve(half).Values("Solution found with Value")).Select(int.Parse)];
        Assert.Equal((2, 91, true), (halves.Length, later.Max(), later.Min() > reached));
    }

    private Outcome ResumeStored() =>
        Outcome.Of([_files["model.minion"], "-findallsols", "-solsout", _files["found"], "--checkpoint", _files["saved.json"]]);

    private void SaveAsOnWindows(string name, Encoding encoding) =>
        File.WriteAllText(_files[name], File.ReadAllText(_files[name]).ReplaceLineEndings("\r\n"), encoding);

    private Outcome RunToEnd(string model, string[] flags)
    {
        while (true)
        {
            Outcome outcome = Outcome.Solve(model, [.. flags, "-nodelimit", "130", "--checkpoint", _files["saved"]]);
            if (!outcome.Output.Contains("is unfinished", StringComparison.Ordinal)) return outcome;
        }
    }

    private sealed class BlockingStream(Action atSolutions) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (buffer.StartsWith("Sol: "u8)) atSolutions();
            base.Write(buffer);
        }
    }
}
