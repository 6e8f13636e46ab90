namespace Vigil.Cli.Tests.MiniZinc;

public sealed class FlatZincRunTests
{
    private const string Three = "var 1..3: x :: output_var; solve :: int_search([x], input_order, indomain_min, complete) ";

    /// <summary>The first solution is easy, and a better one would put 30 pigeons into 29 holes.</summary>
    private static readonly string Pigeons = "array [1..30] of var 1..30: p; var 1..30: top :: output_var;"
        + string.Concat(from i in Enumerable.Range(1, 30)
                        from j in Enumerable.Range(1, i - 1)
                        select $"constraint int_ne(p[{i}], p[{j}]);")
        + "constraint array_int_maximum(top, p); solve :: int_search(p, input_order, indomain_min, complete) minimize top;";

    [Theory]
    [InlineData("satisfy;", "", "1")]
    [InlineData("satisfy;", "-a", "1 2 3 =")]
    [InlineData("satisfy;", "-n 2", "1 2")]
    [InlineData("satisfy;", "-a -n 2 -p 4 -r 18446744073709551615 -t 0", "1 2")]
    [InlineData("satisfy;", "-n 0 --no-learn --no-trees --check", "1 2 3 =")]
    [InlineData("satisfy;", "-i", "1")]
    [InlineData("maximize x;", "", "3 =")]
    [InlineData("maximize x;", "-f -n 1", "3 =")]
    [InlineData("maximize x;", "-a", "1 2 3 =")]
    [InlineData("maximize x;", "-i --no-learn", "1 2 3 =")]
    [InlineData("minimize 7;", "-a", "1 =")]
    public void FlagsChooseWhatIsPrinted(string goal, string flags, string expected) => Assert.Equal(
        string.Concat(expected.Split(' ').Select(value => value == "=" ? "==========\n" : $"x = {value};\n----------\n")),
        Solve(Three + goal, flags).Output);

    [Fact]
    public void OutputsKeepTheirTypesAndShapes() => Assert.Equal("""
        b = true;
        i = 1;
        grid = array2d(0..1, -1..-1, [-4, 1]);
        bits = array1d(1..2, [true, false]);
        none = array1d(1..0, []);
        ----------

        """, Solve("""
        var bool: b :: output_var; var 1..9: i :: output_var;
        array [1..2] of var int: grid :: output_array([0..1, -1..-1]) = [-4, i];
        array [1..2] of var bool: bits :: output_array([1..2]) = [b, false];
        array [1..0] of var int: none :: output_array([1..0]) = [];
        constraint bool2int(b, i); solve satisfy;
        """).Output);

    [Fact]
    public void NoSolutionIsUnsatisfiable() =>
        Assert.Equal("=====UNSATISFIABLE=====\n", Solve("var 1..3: x; constraint int_lt(x, x); solve satisfy;").Output);

    [Theory]
    [InlineData("--node-limit 200")]
    [InlineData("--node-limit 200 --no-learn")]
    public void ALimitPrintsTheBestSolutionSoFar(string flags) =>
        Assert.Equal("top = 30;\n----------\n", Solve(Pigeons, flags).Output);

    [Fact]
    public void ATimeLimitEndsTheSearch() => Assert.DoesNotContain("==========", Solve(Pigeons, "-t 50 --no-learn").Lines);

    [Fact]
    public void AnInterruptPrintsTheBestSolutionSoFar()
    {
        using var interrupt = new CancellationTokenSource();
        using var output = new MemoryStream();
        var streams = new StandardStreams(() => new MemoryStream(System.Text.Encoding.UTF8.GetBytes(Pigeons)), output, progress =>
        {
            if (progress.EndsWith("objective 30", StringComparison.Ordinal)) interrupt.Cancel();
        });
        Assert.Equal(0, VigilCommand.Run(["-", "--flatzinc", "-v", "--no-learn"], streams, interrupt.Token));
        Assert.Equal("top = 30;\n----------\n"u8, output.ToArray());
    }

    [Fact]
    public void AnInterruptWhileLoadingIsUnknown() => Assert.Equal(
        "=====UNKNOWN=====\n",
            Outcome.Of(["-", "--flatzinc"], Pigeons, interrupt: new CancellationToken(canceled: true)).RequireSuccess().Output);

    [Theory]
    [InlineData("var int: x :: output_var; solve maximize x;", false)]
    [InlineData("var int: x; var int: y :: is_defined_var; constraint int_lin_eq([2, -1], [x, y], 0); solve minimize y;", false)]
    [InlineData("var int: x; var int: idle; constraint int_lin_le([2], [x], 9); solve maximize x;", true)]
    public void AnAssumedBoundProvesNothing(string model, bool isOptimal) =>
        Assert.Equal(isOptimal, Solve(model).Lines.Contains("=========="));

    [Fact]
    public void VerboseNamesTheIgnoredAnnotations() => Assert.Equal(
        ["by_luck", "relax_and_reconstruct"],
        Outcome.Of(["-", "--flatzinc", "-v"], """
            var 1..3: x; solve :: restart_none :: relax_and_reconstruct([x], 80)
            :: seq_search([int_search([1], smallest, indomain), int_search([x], by_luck, indomain)]) satisfy;
            """).Error.Split('%').Where(line => line.Contains("ignored", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[^1]));

    [Fact]
    public void StatisticsAreOneBlock()
    {
        string[] block =
            [.. Solve(Three + "maximize x;", "-s").Lines.SkipWhile(line => line != "==========").Skip(1).SkipLast(1)];
        Assert.Equal("%%%mzn-stat-end", block[^1]);
        Assert.All(block[..^1], line => Assert.Matches(@"^%%%mzn-stat: [a-zA-Z]+=\d+(\.\d+)?$", line));
        Assert.Contains("%%%mzn-stat: solutions=3", block);
        Assert.Contains("%%%mzn-stat: intVariables=1", block);
        Assert.Contains("%%%mzn-stat: objective=3", block);
    }

    [Theory]
    [InlineData("", 2)]
    [InlineData("--no-learn --no-trees", 0)]
    [InlineData("--no-trees --trees", 2)]
    public void AFlagTurnsTreesOff(string flags, int replaced) => Assert.Contains($"%%%mzn-stat: replacedBooleans={replaced}",
        Solve("""
        var 1..2: x; var 1..2: y; var bool: p; var bool: q;
        constraint int_lt_reif(x, y, p); constraint int_lt_reif(y, x, q); constraint array_bool_or([p, q], true); solve satisfy;
        """, "-s " + flags).Lines);

    [Theory]
    [InlineData("var float: x; solve satisfy;", "-a", "standard input:1:5: Float variables")]
    [InlineData("solve satisfy;", "-findallsols", "Unknown flag '-findallsols'")]
    [InlineData("solve satisfy;", "-t soon", "-t takes")]
    public void BadInputFails(string model, string flags, string message)
    {
        var outcome = Outcome.Of(["-", "--flatzinc", .. flags.Split(' ')], model);
        Assert.Equal((1, ""), (outcome.Status, outcome.Output));
        Assert.Contains(message, outcome.Error, StringComparison.Ordinal);
    }

    private static Outcome Solve(string model, string flags = "") =>
        Outcome.Solve(model, ["--flatzinc", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);
}
