namespace Vigil.Tests.Modelling;

/// <summary>What a C# programmer writes first compiles, and means what it looks like.</summary>
public sealed class NaturalSyntaxTests
{
    private readonly Model _model = new();
    private readonly IntVar _x, _y;

    public NaturalSyntaxTests() => (_x, _y) = (_model.IntVar(0, 3), _model.IntVar(0, 3));

    [Fact]
    public void ComparingConstraintsComparesTheirTruth()
    {
        Means((_x > 1) == (_y > 2), (x, y) => (x > 1) == (y > 2));
        Means((_x > 1) != (_y > 2), (x, y) => (x > 1) != (y > 2));
        Means((_x > _y) == false, (x, y) => x <= y);

        BoolVar b = _model.BoolVar();
        _model.Add(b == (_x > 2));
        _model.Add(!b == (_y > 0));
        Assert.Equal(1 + (3 * 3), _model.CountSolutions());
    }

    [Fact]
    public void ACollectionExpressionIsASet()
    {
        List<int> odd = [3, 1, 3];
        Means(_x.In([0, 2]) & _y.In([.. odd]), (x, y) => x % 2 == 0 && y % 2 == 1);
        Means(_x.In([]), (_, _) => false);
        Means(ShortTable([_x, _y], [[[1, 2], null]]), (x, _) => x is 1 or 2);
        Assert.Equal<long>([2, 3, 7], [.. _model.IntVar([7, 2, 3]).Domain]);
    }

    [Fact]
    public void ATableTakesPlainRows()
    {
        int[][] rows = [[0, 1], [3, 2]];
        Means(Table([_x, _y], rows), (x, y) => (x, y) is (0, 1) or (3, 2));
        Means(Table([_x, _y], [[0, 1], [3, 2]]), (x, y) => (x, y) is (0, 1) or (3, 2));
        Means(Table([_x, _y], []), (_, _) => false);
    }

    [Fact]
    public void SumWorksAsInLinq()
    {
        (IntVar Count, int Price)[] basket = [(_x, 2), (_y, 5)];
        Means(basket.Sum(item => item.Count * item.Price) == 9, (x, y) => (2 * x) + (5 * y) == 9);
        Means(basket.Sum(item => item.Count) == 4, (x, y) => x + y == 4);
        Means(new[] { _x, _y }.Sum() == 4, (x, y) => x + y == 4);
        int total = basket.Sum(item => item.Price);
        Assert.Equal(7, total);
    }

    [Fact]
    public void ASolutionKeepsTheShapeAndTypeOfItsIndex()
    {
        BoolVar[][] flags = _model.BoolMatrix(2, 2);
        _model.Add(And(_x == 1, _y == 2, flags[0][0], !flags[0][1], !flags[1][0], !flags[1][1]));
        Solution solution = _model.Solve().Solution;
        Assert.Equal([true, false], solution[flags[0]]);
        Assert.Equal([[true, false], [false, false]], solution[flags]);
        Assert.Equal([[1, 2], [3]], solution[new IntExpr[][] { [_x, _y], [_x + _y] }]);
        Assert.Equal([true, false], solution[[_x < _y, flags[1][1]]]);

        using var solver = new Solver(_model);
        Assert.True(solver.Next() && solver[flags[0][0]] && !solver[flags[0][1]]);
    }

    [Fact]
    public async Task OptionsOrATokenCanComeAlone()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Equal(StopReason.Cancelled, _model.Solve(cancelled).StopReason);
        Assert.Equal(StopReason.Cancelled, (await _model.SolveAsync(cancelled)).StopReason);
        Assert.Equal(StopReason.NodeLimit, _model.Solve(new() { NodeLimit = 1 }).StopReason);
        Assert.Equal(16, _model.Solutions(new() { Seed = 1 }).Count());
        Assert.Equal(16, _model.CountSolutions(new() { Seed = 1 }));
    }

    private void Means(Constraint constraint, Func<long, long, bool> meaning) =>
        Assert.All(_model.Solutions(), solution => Assert.Equal(meaning(solution[_x], solution[_y]), solution[constraint]));
}
