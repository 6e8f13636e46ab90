namespace Vigil.Cli.Tests;

public class FlagTests
{
    [Theory]
    [InlineData("", 1)]
    [InlineData("-findallsols", 3)]
    [InlineData("--all-solutions --reify static -map-long-short lazy -check", 3)]
    [InlineData("-sollimit 2", 2)]
    [InlineData("--solution-limit=2", 2)]
    [InlineData("-findallsols -sollimit 2", 2)]
    [InlineData("-sollimit 2 -findallsols", 3)]
    [InlineData("-sollimit 1 -sollimit 2", 2)]
    [InlineData("-findallsols -findallsols -nodelimit 4", 1)]
    [InlineData("-findallsols -timelimit 1000 -cpulimit 1000.5", 3)]
    [InlineData("-findallsols -preprocess SSAC_limit -prop-node SACBounds -varorder sdf-random", 3)]
    [InlineData("--learn", 1)]
    [InlineData("--free --seed 3", 1)]
    [InlineData("-restarts -restarts-multiplier 2 -no-restarts-bias", 1)]
    public void FlagsSetHowManySolutionsAreFound(string flags, int count) =>
        Assert.Equal($"{count}", Outcome.Solve(Models.Ordered, Split(flags)).Value("Solutions Found"));

    [Theory]
    [InlineData("", "1 2")]
    [InlineData("-valorder descend", "2 3")]
    [InlineData("-noprintsols -printsols", "1 2")]
    [InlineData("-printsols -noprintsols", null)]
    public void FlagsSetTheFirstSolution(string flags, string? row) =>
        Assert.Equal(row, Outcome.Solve(Models.Ordered, Split(flags)).Values("Sol").FirstOrDefault());

    [Theory]
    [InlineData("static", "0 1")]
    [InlineData("sdf", "1 0")]
    public void VariableOrderReplacesTheFiles(string order, string first) => Assert.Equal(first, Outcome.Solve(
        "MINION 3 **VARIABLES** DISCRETE x {0..5} BOOL b **SEARCH** PRINT [[x,b]] **CONSTRAINTS** diseq(x,b) **EOF**",
        "-varorder", order).Value("Sol"));

    [Fact]
    public void TheSeedRepeatsARandomRun()
    {
        static string First(string seed) => Outcome.Solve(Models.Endless, "-randomiseorder", "-randomseed", seed).Value("Sol");
        var unseeded = Outcome.Solve(Models.Endless, "-randomiseorder");
        Assert.Equal(unseeded.Value("Sol"), First(unseeded.Value("Using seed")));
        Assert.NotEqual(First("1"), First("2"));
    }

    [Theory]
    [InlineData("- -findalsols", "Did you mean '-findallsols'?")]
    [InlineData("- -X-AMO", "flag -X-AMO is not supported")]
    [InlineData("- -sollimit 0", "-sollimit takes a whole number from 1 up, not '0'")]
    [InlineData("- -timelimit soon", "-timelimit takes a number of seconds")]
    [InlineData("- -timelimit NaN", "-timelimit takes a number of seconds")]
    [InlineData("- -nodelimit", "-nodelimit")]
    [InlineData("- -varorder best", "one of static, sdf")]
    [InlineData("- -prop-node None", "one of GAC")]
    [InlineData("- -solsout -findallsols", "-solsout")]
    [InlineData("- --checkpoint -", "must be a file")]
    [InlineData("- --free -dumptree", "do not go with")]
    [InlineData("- -restarts -findallsols", "cannot go with")]
    [InlineData("- -dumptree -dumptreejson -", "only one of")]
    [InlineData("- -solsout no/such/folder/file", "Cannot write to no/such/folder/file")]
    [InlineData("a.minion -tableout a.minion", "it is the input")]
    [InlineData("a b", "not both 'a' and 'b'")]
    [InlineData("-findallsols", "Give a file")]
    [InlineData("@absent.minion", "@absent.minion: There is no such file.")]
    public void BadArgumentsAreExplained(string args, string message)
    {
        var outcome = Outcome.Of(Split(args), Models.Ordered);
        Assert.Equal(1, outcome.Status);
        Assert.Contains(message, outcome.Error);
    }

    [Fact]
    public void TwoHyphensAreStandardInput() =>
        Assert.Equal("3", Outcome.Of(["--", "-findallsols"], Models.Ordered).Value("Solutions Found"));

    [Theory]
    [InlineData("")]
    [InlineData("help")]
    [InlineData("--help")]
    public void HelpFitsAPage(string args)
    {
        Outcome help = Outcome.Of(Split(args)).RequireSuccess();
        Assert.Contains("-findallsols, --all-solutions", help.Output);
        Assert.InRange(help.Lines.Length, 20, 60);
    }

    private static string[] Split(string args) => args.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
