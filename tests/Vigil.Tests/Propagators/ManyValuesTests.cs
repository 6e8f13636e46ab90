using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

/// <summary>Global constraints past one word of items, values or rows, and on domains too wide to list.</summary>
public sealed class ManyValuesTests
{
    private const long Huge = ValueSet.MaxMagnitude;

    [Fact]
    public void LongTablesStayDomainConsistent() => Trials.Run(16, _ => false, (draw, seed) =>
    {
        // The first column's supports are sparse, and the others' dense.
        long[][] rows = Draw.Many(1500, () => new long[] { draw.Number(0, 79), draw.Number(0, 3), draw.Number(0, 3) });
        Constraint table = Table([draw.Var(0, 79), draw.Var(0, 3), draw.Var(0, 3)], new TupleSet(3, rows));
        new Walk(draw, seed % 2 == 0 ? table : !table, Strength.Domain).Run();
    });

    [Theory]
    [InlineData("value")]
    [InlineData("bounds")]
    [InlineData("domain")]
    [InlineData("cardinality")]
    public void ManyItemsConform(string algorithm) => Trials.Run(8, _ => false, (draw, _) =>
    {
        // Most items are fixed, so that enumeration is possible. The others compete for values on both sides of a word's end.
        int[] free = [2, 62, 63, 64, 65];
        IntExpr[] items = [.. Enumerable.Range(0, 68).Select(i => free.Contains(i) ? Competitor(i) : (IntExpr)i)];
        IntVar Competitor(int i) => draw.Model.IntVar(ValueSet.Of(i, draw.OneOf(free), draw.OneOf(free), draw.Number(60, 68)));
        Constraint constraint = algorithm switch
        {
            "value" => AllDifferent(items, Consistency.Value),
            "bounds" => AllDifferent(items),
            "domain" => AllDifferent(items, Consistency.Domain),
            _ => GlobalCardinality(items, ValueSet.Range(0, 67).Values, Draw.Many<IntExpr>(68, () => 1), Consistency.Domain),
        };
        new Walk(draw, constraint, algorithm is "value" or "bounds" ? Strength.Forward : Strength.Domain).Run();
    });

    [Fact]
    public void BoundsSolveAFallingStaircase()
    {
        var model = new Model();
        IntVar[] items = [.. Enumerable.Range(0, 200).Select(i => model.IntVar(0, 199 - i))];
        model.Add(AllDifferent(items));
        Assert.Equal([string.Join(' ', Enumerable.Range(0, 200).Reverse())], Solutions(model));
    }

    [Theory]
    [InlineData(Consistency.Default)]
    [InlineData(Consistency.Domain)]
    public void AHallIntervalPrunesAWideVariable(Consistency consistency)
    {
        var model = new Model();
        model.Add(AllDifferent([model.IntVar(-Huge, Huge), .. model.IntVars(2, Huge - 1, Huge)], consistency));
        var store = new Store();
        var compiler = new Compiler(model, store);
        compiler.Post(model.Constraints[0]);
        Assert.True(compiler.Finish() && store.Propagate());
        Assert.Equal(Huge - 2, store.Max(Compiler.VariableOf(model.Variables[0])));
    }

    [Theory]
    [InlineData("table")]
    [InlineData("short table")]
    [InlineData("distinct values")]
    [InlineData("some equal")]
    public void AWideVariableJumpsBetweenItsFewValues(string kind)
    {
        var model = new Model();
        IntVar x = model.IntVar(-Huge, Huge);
        long[] values = [-Huge + 1, 5, Huge - 1];
        IntExpr[] items = [x, .. values.Select(value => (IntExpr)value)];
        model.Add(kind switch
        {
            "table" => Table([x], new TupleSet(1, values.Select(value => new[] { value }))),
            "short table" => ShortTable([x, 0], values.Select(value => new[] { ValueSet.Of(value), null })),
            "distinct values" => CountDistinct(items) <= 3,
            _ => !AllDifferent(items),
        });
        Assert.Equal(values.Select(value => $"{value}"), Solutions(model));
    }

    [Fact]
    public void CountsConfineWideItems()
    {
        var model = new Model();
        model.Add(GlobalCardinality(model.IntVars(2, -Huge, Huge), [-Huge + 1, Huge - 1], [1, 1]));
        Assert.Equal([$"{-Huge + 1} {Huge - 1}", $"{Huge - 1} {-Huge + 1}"], Solutions(model));
    }

    private static List<string> Solutions(Model model)
    {
        List<string> found = [];
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst, NodeLimit = 1000 });
        while (solver.Next()) found.Add(string.Join(' ', model.Variables.Select(x => solver[x])));
        return found;
    }
}
