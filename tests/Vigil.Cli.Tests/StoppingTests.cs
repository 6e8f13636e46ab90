namespace Vigil.Cli.Tests;

public class StoppingTests
{
    [Fact]
    public void ASignalThatAParentPassesOnDoesNotEndTheProcess()
    {
        using var interruption = new Interruption();
        Assert.True(interruption.Survives(milliseconds: 5000));
        Assert.True(interruption.Token.IsCancellationRequested);
        Assert.True(interruption.Survives(milliseconds: 5020));
        Assert.False(interruption.Survives(milliseconds: 6000));
    }

    [Theory]
    [InlineData("-timelimit", "0.05")]
    [InlineData("-cpulimit", "0.05")]
    [InlineData("-timelimit", "0")]
    public void ALimitEndsAnEndlessSearch(string flag, string seconds)
    {
        var outcome = Outcome.Solve(Models.Endless, "-findallsols", "-noprintsols", "-jsontableout", "-", flag, seconds);
        Assert.Contains("Time out.", outcome.Lines);
        Assert.Contains("\"TimeOut\" : \"1\"", outcome.Output);
        Assert.Single(outcome.Values("Solutions Found"));
    }

    [Theory]
    [InlineData("all_different_except(X, {0})")]
    [InlineData("global_cardinality_low_up(X, K, K, K)")]
    [InlineData("bin_packing_load(1, X, X, K)")]
    [InlineData("value_precede_chain(K, X)")]
    [InlineData("diffn(X, X, X, X, 1)")]
    [InlineData("global_cardinality(X, K, X)")]
    [InlineData("regular(X, K, Ones, 1, {1})")]
    public void ALimitEndsTheCompilationOfOneHugeConstraint(string call)
    {
        const int Size = 20_000;
        string model = $"""
            array [1..{Size}] of int: K = [{string.Join(',', Enumerable.Range(1, Size))}];
            array [1..{Size}] of int: Ones = [{string.Join(',', Enumerable.Repeat(1, Size))}];
            array [1..{Size}] of var -1..1000000: X;
            constraint vigil_{call};
            solve satisfy;
            """;
        Outcome outcome = Outcome.Of(["--flatzinc", "-", "-t", "300"], model).RequireSuccess();
        Assert.Contains("=====UNKNOWN=====", outcome.Lines);
    }

    [Fact]
    public void AHugeAllDifferentCanBeReified()
    {
        const string Model = "MINION 3 **VARIABLES** BOOL b DISCRETE x[200000] {0..200000} **CONSTRAINTS** "
            + "reify(alldiff(x), b) **EOF**";
        Assert.Equal("1", Outcome.Solve(Model, "-nodelimit", "1").Value("Total Nodes"));
    }

    [Fact]
    public void AnInterruptWhileLoadingGivesTheSummary()
    {
        Outcome outcome = Outcome.Of(["-"], Models.Endless, interrupt: new CancellationToken(canceled: true)).RequireSuccess();
        Assert.Equal("0", outcome.Value("Total Nodes"));
        Assert.DoesNotContain("Time out.", outcome.Lines);
    }

    [Fact]
    public void AnInterruptKeepsTheBestSolutionSoFar()
    {
        using var interrupt = new CancellationTokenSource();
        using var output = new WatchedStream(interrupt.Cancel);
        const string Climb = "MINION 3 **VARIABLES** BOUND x {1..2000000000} **SEARCH** MAXIMISING x **EOF**";
        var outcome = Outcome.Of(["-", "-printonlyoptimal", "-solsout", "-"], Climb, output, interrupt.Token).RequireSuccess();
        Assert.Equal(outcome.Value("Solutions Found"), outcome.Value("Sol"));
    }

    [Fact]
    public void AClosedOutputEndsTheSearchWithAMessage()
    {
        using var output = new WatchedStream(() => throw new IOException("Broken pipe"));
        var outcome = Outcome.Of(["-", "-findallsols"], Models.Endless, output);
        Assert.Equal((1, "vigil: Cannot write to standard output: Broken pipe"), (outcome.Status, outcome.Error));
    }

    private sealed class WatchedStream(Action pastFirstKilobyte) : MemoryStream
    {
        public override void Write(ReadOnlySpan<byte> buffer)
        {
            if (Length > 1000) pastFirstKilobyte();
            base.Write(buffer);
        }
    }
}
