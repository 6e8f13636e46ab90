namespace Vigil.Tests.Search;

public sealed class AllocationTests
{
    [Theory]
    [InlineData(Reification.Default)]
    [InlineData(Reification.Watched)]
    [InlineData(Reification.Static)]
    public void SearchAllocatesNothingPerNode(Reification reification)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(9, 0, 11);
        IntVar wide = model.IntVar(0, 5000);
        BoolVar b = model.BoolVar();
        model.Add(AllDifferent(x[3..8], Consistency.Domain) | (Sum(x[4..]) <= 20 & LexLess(x[4..6], x[6..8])));
        model.Add(AtLeast(2, x[8] < x[7], x[6] != x[5], Element(x[..4], x[7]) == x[8], Max(x[5..8]) == x[8]));
        model.Add(b.Iff(x[6] + (2 * x[7]) >= x[8] + 9) & Xor(x[8] == x[7], x[6] <= x[8], x[7] * x[6] == x[8]));
        model.Add(wide == (100 * x[7]) + x[8]
            & Table([x[7], x[8]], new TupleSet(2, Enumerable.Range(0, 100).Select(i => new long[] { i % 12, i / 9 }))));
        AssertNoAllocation(model, reification);
    }

    [Fact]
    public void TheRootsNetworksAllocateNothingPerNode()
    {
        var model = new Model();
        BoolVar[][] rows = [model.BoolVars(64), model.BoolVars(64)];
        foreach (BoolVar[] row in rows) model.Add(AtLeast(30, row));
        for (int i = 0; i < 64; i++) model.Add(!rows[0][i] | !rows[1][i]);
        IntVar[] x = model.IntVars(100, 0, 2);
        for (int i = 1; i < x.Length; i++) model.Add(x[i - 1] <= x[i]);
        AssertNoAllocation(model, Reification.Default);
    }

    [Fact]
    public void SlowConvergenceTakesNoMemory()
    {
        var model = new Model();
        BoolVar b = model.BoolVar();
        IntVar x = model.IntVar(0, 1_000_000), y = model.IntVar(0, 1_000_000);
        model.Add(b | (x < y & y < x));
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst });

        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.True(solver.Next());

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 10_000);
        Assert.Equal((true, 0, 0), (solver[b], solver[x], solver[y]));
    }

    private static void AssertNoAllocation(Model model, Reification reification)
    {
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst, Reification = reification });

        // Trigger lists grow to their working size early on. One object per 500 nodes would already break the limit.
        while (solver.Statistics.Nodes < 50_000) Assert.True(solver.Next());
        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int found = 0; found < 50_000; found++) solver.Next();
        long bytes = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.InRange(solver.Statistics.Nodes, 140_000, long.MaxValue);
        Assert.InRange(bytes, 0, 4096);
    }
}
