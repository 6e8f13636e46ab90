using System.Text;
using Vigil.Cli.Watching;
using Vigil.Formats.Text;

namespace Vigil.Cli.Tests;

public class WatchingTests
{
    [Fact]
    public void TheReportRanksLinesAndKeepsTheirTextHarmless()
    {
        const string Pigeons = """
            MINION 3 **VARIABLES** DISCRETE p[5] {1..4} BOOL idle
            **CONSTRAINTS** w-literal(idle, 1)
            alldiff(p) # <script>alert(1)</script>
            **EOF**
            """;
        Outcome outcome = Outcome.Solve(Pigeons, "-printsolsonly", "--report", "-");
        string failures = outcome.Output.Split("failed most")[1];
        Assert.Contains("<tr><td>3<td><code>alldiff(p) # &lt;script&gt;", failures);
        Assert.Contains("100.0%", failures);
        Assert.DoesNotContain("<script", outcome.Output);
        Assert.DoesNotContain("idle", outcome.Output);
    }

    [Fact]
    public void TheReportDrawsEachImprovement() =>
        Assert.Equal(3, Outcome.Solve(Models.Climb, "--report", "-").Output.Split("<circle").Length - 1);

    [Fact]
    public void TheStatusLineShowsAndIsErased()
    {
        using var interrupt = new CancellationTokenSource();
        List<string> drawn = [];
        var streams =
            new StandardStreams(() => new MemoryStream(Encoding.UTF8.GetBytes(Models.Endless)), Stream.Null, Assert.Fail)
            {
                Terminal = text =>
                {
                    drawn.Add(text);
                    interrupt.Cancel();
                },
            };
        Assert.Equal(0, VigilCommand.Run(["-", "-findallsols", "-noprintsols"], streams, interrupt.Token));
        Assert.Matches(@"0:\d\d:\d\d  \S+ nodes  \S+/s  \S+ solutions", drawn[0]);
        Assert.Equal("\r\e[K", drawn[^1]);
    }

    [Fact]
    public void CoverageCountsTheOpenAssignments()
    {
        var source = SourceText.Of("MINION 3 **VARIABLES** DISCRETE x[2] {1..4} **EOF**", "model");
        Running.Problem problem = VigilCommand.SettingsOf(["-"], isFlatZinc: false).Read(source, default);
        (IntVar x, IntVar y) = (problem.Model.Variables[0], problem.Model.Variables[1]);
        Subproblem open =
            new([new(x, StepKind.NotEqual, 1), new(x, StepKind.Equal, 2, IsOpen: true), new(y, StepKind.AtLeast, 4)]);
        Assert.Equal(9.0 / 16, Coverage.ShareOf([open], problem), precision: 9);
    }
}
