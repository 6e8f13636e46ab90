using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Vigil.Cli.Tests;

public sealed class OutputTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("vigil tests ");

    private string Scratch => Path.Combine(_folder.FullName, "out.txt");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public void ARunPrintsMinionsLines()
    {
        string text = string.Join('\n', Outcome.Solve(Models.Ordered).Lines.Where(line => !line.StartsWith('#')));
        Assert.Equal(
            "Using seed: 0\nParsing Time: T\nSetup Time: T\nInitial Propagate: T\nPreprocess Time: T\n"
            + "Sol: 1 2 \nSol: 1 \n\nSolution Number: 1\nTime:T\nNodes: 3\n\n"
            + "Solve Time: T\nTotal Time: T\nTotal System Time: T\nTotal Wall Time: T\nMaximum RSS (kB): T\n"
            + "Total Nodes: 3\nSolutions Found: 1\n",
            Regex.Replace(text, @"\d+\.\d{6}|(?<=\(kB\): )\d+", "T"));
    }

    [Theory]
    [InlineData(Models.Ordered, "-findallsols", "1 2 \n1 \n1 3 \n1 \n2 3 \n1 \n")]
    [InlineData(Models.Climb, "-noprintsols",
        "Solution found with Value: 1\nSolution found with Value: 2\nSolution found with Value: 3\n")]
    [InlineData(Models.Climb, "-printonlyoptimal", "3 \n")]
    public void SolutionsOnlyHasNoLabelsOrSummary(string model, string flag, string expected) =>
        Assert.Equal(expected, Outcome.Solve(model, "-printsolsonly", flag).Output);

    [Fact]
    public void SolutionFileIsAppendedTo()
    {
        Outcome.Solve(Models.Ordered, "-solsout", Scratch, "-sollimit", "2", "-noprintsols");
        Outcome.Solve(Models.Ordered, "-solsout", Scratch);
        Assert.Equal("1 2 1 \n1 3 1 \n1 2 1 \n", File.ReadAllText(Scratch));
    }

    [Fact]
    public void JsonSolutionsNameTheirVariables()
    {
        Outcome.Solve(Models.Ordered, "-jsonsolsout", Scratch);
        Assert.Equal("""[[{"m_0_0__":1},{"m_0_1__":2}],[{"b":1}]]""", JsonNode.Parse(File.ReadAllText(Scratch)).ToJsonString());
    }

    [Fact]
    public void TableHasOneHeaderAndAFieldForEachColumn()
    {
        Outcome.Solve(Models.Ordered, "-tableout", Scratch);
        Outcome.Solve(Models.Ordered, "-tableout", Scratch, "-findallsols");
        string[][] rows = [.. File.ReadAllLines(Scratch).Select(line => line.TrimEnd().Split(' '))];
        Assert.Equal([15, 15, 15], rows.Select(row => row.Length));
        Assert.Equal(["\"Nodes\"", "3", "5"], rows.Select(row => row[4]));
    }

    [Fact]
    public void JsonTableKeepsTextAsItWas()
    {
        Outcome.Solve(Models.Ordered, "-jsontableout", Scratch);
        var table = JsonNode.Parse(File.ReadAllText(Scratch));
        Assert.Equal($"-,-jsontableout,{Scratch}", (string)table["CommandLineArguments"]);
        Assert.Equal(("1", "0"), ((string)table["SolutionsFound"], (string)table["TimeOut"]));
    }

    [Theory]
    [InlineData("diseq(x,2) ineq(w,x,0)", "find b : int(0..1)\nfind w : int(0..5)\nfind x : int(1..1,3..5)\n")]
    [InlineData("reify(eq(x,1),b) reify(eq(x,2),b) eq(w,0)", "find b : int(0..0)\nfind w : int(0..0)\nfind x : int(3..5)\n")]
    [InlineData("false()", "find b : int()\nfind w : int()\nfind x : int()\n")]
    public void DomainsAreWrittenForSavileRow(string constraints, string expected) => Assert.Equal(expected, Outcome.Solve(
        $"MINION 3 **VARIABLES** DISCRETE x {{1..5}} BOUND w {{0..9}} BOOL b **CONSTRAINTS** {constraints} **EOF**",
        "-preprocess", "SACBounds_limit", "-outputCompressedDomains", "-printsolsonly").Output);

    [Fact]
    public void TreeDumpShowsEachNodeAndBranch() => Assert.Equal(
        """
        Node: 0,<1,{1,2},{2,3}>
        Node: 1,<1,{1,2},{2,3}>
        SearchAssign:m_0_0__ = 1
        Node: 2,<1,1,{2,3}>
        SearchAssign:m_0_1__ = 2
        Node: 3,<1,1,2>
        SearchAction: bt
        SearchAssign:m_0_1__ != 2
        Node: 4,<1,1,3>
        SearchAction: bt
        SearchAssign:m_0_0__ != 1
        Node: 5,<1,2,3>
        SearchAction: bt

        """,
        Outcome.Solve(Models.Ordered, "-dumptree", "-findallsols", "-printsolsonly", "-noprintsols").Output);

    [Fact]
    public void TheNodeOfASolutionComesBetweenItsValuesAndItsObjective() => Assert.Contains(
        "SearchAssign:x = 1\n1 \nNode: 2,<1>\nSolution found with Value: 1\nSearchAction: bt\n",
        Outcome.Solve(Models.Climb, "-dumptree", "-printsolsonly").Output);

    [Fact]
    public void JsonDomainsAreSpacedAsMinions() => Assert.Contains(
        """ "Domains" : {"b":[ [1,1] ], "m_0_0__":[ [1,2] ], "m_0_1__":[ [2,3] ]} """,
        Outcome.Solve(Models.Ordered, "-dumptreejson", "-").Output);

    [Fact]
    public void SeedsAreUnsignedAndNoPreprocessingIsLowerCase()
    {
        var outcome = Outcome.Solve(Models.Ordered, "-jsontableout", Scratch, "-randomseed", "4294967295");
        var table = JsonNode.Parse(File.ReadAllText(Scratch));
        Assert.Equal(
            ("4294967295", "4294967295", "none"),
            (outcome.Value("Using seed"), (string)table["RandomSeed"], (string)table["Preprocess"]));
    }

    [Theory]
    [InlineData("1", null)]
    [InlineData("9", 5)]
    public void JsonTreeIsWholeWhereverSearchStops(string solutions, int? rightNode)
    {
        Outcome.Solve(Models.Ordered, "-dumptreejson", Scratch, "-sollimit", solutions);
        var root = JsonNode.Parse(File.ReadAllText(Scratch));
        Assert.Equal(("m_0_0__", 1, "[[2,3]]"),
            ((string)root["branchVar"], (int)root["branchVal"], root["Domains"]["m_0_1__"].ToJsonString()));
        Assert.Equal((1, rightNode), ((int)root["left"]["left"]["solution"], (int?)root["right"]?["Node"]));
    }

    [Fact]
    public void RedumpIsAPlainFileOfTheSameModel()
    {
        const string Untidy = "MINION\t3 # a\n**VARIABLES** BOOL #b\n b[ 2 ] **CONSTRAINTS** diseq ( b[0] ,\n!b[1] ) **EOF** c";
        string plain = Outcome.Solve(Untidy, "-redump").Output;
        Assert.Equal("MINION 3\n**VARIABLES**\nBOOL b[2]\n**CONSTRAINTS**\ndiseq(b[0], !b[1])\n**EOF**\n", plain);
        Assert.Equal(["0 0", "1 1"], Outcome.Solve(plain, "-findallsols").Values("Sol"));
    }

    [Fact]
    public void StatsCountTheWork() =>
        Assert.NotEqual("0", Outcome.Solve(Models.Ordered, "--stats", "-findallsols").Value("Propagations"));

    [Fact]
    public void BadInputShowsItsPlaceAndPrintsNothingElse() => Assert.Equal(
        new Outcome(1, "", "standard input:2:20: Unknown variable 'x'.\n  **CONSTRAINTS** eq(x,1)\n                     ^"),
        Outcome.Of(["-"], "MINION 3\n**CONSTRAINTS** eq(x,1)\n**EOF**"));
}
