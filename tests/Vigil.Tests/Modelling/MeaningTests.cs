namespace Vigil.Tests.Modelling;

/// <summary>The harness trusts each constraint's own meaning. These compare that with counts known from combinatorics.</summary>
public sealed class MeaningTests
{
    private readonly Model _model = new();

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(1, 1, 1)]
    [InlineData(2, 1, 2)]
    [InlineData(4, 6, 1 + 6 + 8 + 6)]
    [InlineData(6, 120, 1 + 15 + 40 + 90 + 144 + 120)]
    public void CyclesAreCounted(int nodes, int circuits, int subcircuits)
    {
        IntVar[] next = _model.IntVars(nodes, 0, nodes + 1);
        _model.Add(Subcircuit(next, first: 1));
        Assert.Equal(subcircuits, _model.CountSolutions());
        _model.Add(Circuit(next, first: 1));
        Assert.Equal(circuits, _model.CountSolutions());
    }

    [Fact]
    public void InverseCountsFromEachArraysOwnFirstIndex()
    {
        IntVar[] right = _model.IntVars(3, -9, 99);
        _model.Add(Inverse([6, 7, 5], right, leftFirst: 10, rightFirst: 5));
        Assert.Equal([12, 10, 11], _model.Solutions().Single()[right]);
    }

    [Fact]
    public void WordsWithoutTwoOnesInARowAreAFibonacciNumber()
    {
        _model.Add(Regular(_model.BoolVars(10), new Automaton(7, [7, -1], [(7, 0, 7), (7, 1, -1), (-1, 0, 7)])));
        Assert.Equal(144, _model.CountSolutions());
    }

    [Fact]
    public void AnAutomatonWithAHugeComplementCanBeNegated()
    {
        // It accepts the words whose 20th symbol from the end is 1.
        var automaton = new Automaton(
            0, [20], [(0, 0, 0), (0, 1, 0), (0, 1, 1), .. Enumerable.Range(2, 38).Select(i => (i / 2, i % 2L, (i / 2) + 1))]);
        _model.Add(!Regular([.. _model.BoolVars(3), .. Enumerable.Repeat<IntExpr>(0, 18)], automaton));
        Assert.Equal(4, _model.CountSolutions());
    }

    [Theory]
    [InlineData(false, 0, 7)]
    [InlineData(true, 0, 5)]
    [InlineData(false, 1, 4)]
    [InlineData(false, -1, 0)]
    public void ATaskOfLengthZeroMayLieInsideAnotherUnlessStrict(bool strict, int length, int places)
    {
        _model.Add(NoOverlap([new(_model.IntVar(0, 6), length), new(2, 3)], strict));
        Assert.Equal(places, _model.CountSolutions());
    }

    [Theory]
    [InlineData(false, 16)]
    [InlineData(true, 14)]
    public void ALineMayCrossABoxUnlessStrict(bool strict, int places)
    {
        _model.Add(NoOverlap2D([new(_model.IntVar(0, 3), 0), new(1, 2)], [new(_model.IntVar(0, 3), 1), new(1, 2)], strict));
        Assert.Equal(places, _model.CountSolutions());
    }

    [Fact]
    public void CumulativeIgnoresTasksThatAreAbsentOrEmpty()
    {
        BoolVar present = _model.BoolVar();
        _model.Add(Cumulative([new(0, 2), new(_model.IntVar(0, 3), 1, present), new(0, 0), new(0, -1, false)], [2, 2, 9, -9], 3));
        Assert.Equal(4 + 2, _model.CountSolutions());
    }

    [Fact]
    public void ArraysOfBooleansAndNumbersNeedNoConversion()
    {
        BoolVar[] b = _model.BoolVars(4);
        int[] weights = [1, 2, 4, 8];
        _model.Add(Or(b) & !And(b) & Xor(b) & AtLeast(2, b) & AtMost(3, b) & Exactly(3, b)
            & Sum(weights, b) == Element(weights, Count(b)) + 3);
        Assert.Equal([true, true, false, true], _model.Solutions().Single()[b]);
    }
}
