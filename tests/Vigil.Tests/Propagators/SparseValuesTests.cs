namespace Vigil.Tests.Propagators;

/// <summary>Listed values that lie far apart in a wide domain cost by their number, and not by the width.</summary>
public sealed class SparseValuesTests
{
    private static readonly long[] Values = [.. Enumerable.Range(1, 200).Select(i => (i * 50_000L) + (i % 3))];

    public static IEnumerable<object[]> Cases =>
        from kind in (string[])["set", "table"]
        from isNested in (bool[])[false, true]
        from mode in (SearchMode[])[SearchMode.DepthFirst, SearchMode.Free]
        select new object[] { kind, isNested, mode };

    [Theory, MemberData(nameof(Cases))]
    public void EachIsFoundInLittleMemory(string kind, bool isNested, SearchMode mode)
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 2_000_000_000, "x"), y = model.IntVar(0, 1, "y");
        Constraint listed = kind == "set"
            ? x.In(ValueSet.Of(Values))
            : Table([x], new TupleSet(1, Values.Select(value => new[] { value })));
        model.Add(isNested ? (listed & y == 0) | (x == 7 & y == 1) : listed);
        if (!isNested) model.Add(y == 0);
        model.Branch(new SearchPhase([y, x]));

        long before = GC.GetAllocatedBytesForCurrentThread();
        List<long> found = [];
        using var solver = new Solver(model, new SolveOptions { Search = mode });
        while (solver.Next()) found.Add(solver[x]);
        Assert.Equal(isNested ? [7, .. Values] : Values, found.Order());
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20_000_000);
    }

    [Fact]
    public void ARequiredSetLeavesNoOtherValue()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 2_000_000_000);
        model.Add(x.In(ValueSet.Of(Values)));
        using var solver = new Solver(model);
        Assert.True(solver.Preprocess());
        Assert.Equal(Values.Length, solver.Domain(x).Count);
    }

    [Theory]
    [InlineData(7, 2)]
    [InlineData(-7, 1)]
    public void EachColumnNarrowsItsOwnVariable(long listed, long solutions)
    {
        var model = new Model();
        model.Add(Table(model.IntVars(2, 0, 2_000_000_000), new TupleSet(2, [[1, listed], [2, 900_000]])));
        Assert.Equal(solutions, model.CountSolutions());
    }

    [Fact]
    public void ARequiredSetOutsideTheDomainLeavesNoSolution()
    {
        var model = new Model();
        model.Add(model.IntVar(0, 2_000_000_000).In(ValueSet.Of(-7, -5)));
        Assert.Equal(0, model.CountSolutions());
    }
}
