using Vigil.Bench.Models;
using Vigil.Bench.Paper;
using Vigil.Formats;

namespace Vigil.Bench.Tests;

/// <summary>The sizes of the paper's search trees. The counts are Minion 2's, where the paper has misprints.</summary>
public class PaperFigureTests
{
    [Theory]
    [InlineData("pigeon 8 3 2 or", 25)]
    [InlineData("pigeon 8 3 3 or", 28)]
    [InlineData("pigeon 8 4 2 or", 33)]
    [InlineData("pigeon 8 4 3 or", 36)]
    [InlineData("pigeon 8 4 3 sum", 36)]
    [InlineData("pigeon 8 4 3 native", 36)]
    [InlineData("antichain 11 4 3 or", 77_117)]
    [InlineData("antichain 11 4 3 sum", 77_117)]
    [InlineData("antichain 11 4 3 element", 142_674)]
    [InlineData("antichain 9 4 10 or", 12_349)]
    [InlineData("antichain 9 4 10 watchsum", 12_349)]
    [InlineData("antichain 10 4 10 or", 75_807)]
    public void FirstSolutionTakesThePapersNodes(string instance, long nodes) =>
        Assert.Equal((nodes, 1), Search(RowPairs.Named(instance), solutions: 1));

    [Theory]
    [InlineData("antichain 2 4 3 or", 8_099, 4_050)]
    [InlineData("antichain 3 4 3 or", 288_377, 144_150)]
    [InlineData("antichain 3 6 2 or", 167_999, 84_000)]
    [InlineData("antichain 3 7 2 or", 1_845_143, 922_572)]
    [InlineData("antichain 2 4 3 element", 18_628, 8_748)]
    [InlineData("antichain 3 4 3 element", 2_855_641, 1_269_108)]
    public void AllSolutionsTakeThePapersNodes(string instance, long nodes, long solutions) =>
        Assert.Equal((nodes, solutions), Search(RowPairs.Named(instance), Lab.All));

    [Theory]
    [InlineData(Reification.Watched)]
    [InlineData(Reification.Static)]
    public void TheGeneralReifiersWalkTheSameTree(Reification reification) =>
        Assert.Equal((12_349, 1), Search(RowPairs.Named("antichain 9 4 10 sum"), solutions: 1, reification));

    [Fact]
    public void TheCustomEncodingWalksTheSameTree()
    {
        Run custom = Run.OfLibrary(RowsDiffer.Pigeonhole(4, 3, 2), new SolveOptions(), Lab.All);
        Assert.Equal(8 * 7 * 6 * 5, custom.Solutions);
        Assert.Equal((custom.Nodes, custom.Solutions), Search(RowPairs.Named("pigeon 4 3 2 or"), Lab.All));
    }

    [Fact]
    public void CompatibleTreesHaveASupertreeInEachEncoding() => Assert.All(
        ["watched-or", "watched-or[gac]", "sum"],
        encoding => Assert.Equal(1, Search(Supertree.Write(9, seed: 1, conflicting: false, encoding), solutions: 1).Solutions));

    private static (long Nodes, long Solutions) Search(string text, long solutions, Reification reification = Reification.Default)
    {
        Run run = Run.OfLibrary(MinionFile.Parse(text).Model, new SolveOptions { Reification = reification }, solutions);
        return (run.Nodes, run.Solutions);
    }
}
