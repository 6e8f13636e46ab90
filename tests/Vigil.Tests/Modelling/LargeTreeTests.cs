namespace Vigil.Tests.Modelling;

/// <summary>Each of these would take hours or overflow the stack if a step were quadratic or recursive.</summary>
public sealed class LargeTreeTests
{
    private const int Terms = 100_000;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ALongOrFoldsFromEitherSide(bool fromRight)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(Terms, 0, 2, "x");
        Constraint any = false;
        foreach (IntVar item in x) any = fromRight ? item == 2 | any : any | item == 2;
        model.Add(any);
        Assert.Contains(2, model.Solve().Solution[x]);
        Assert.Equal(Terms, any.ToString().Count('|'.Equals));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ALongSumFoldsFromEitherSide(bool fromRight)
    {
        var model = new Model();
        IntVar[] x = model.IntVars(Terms, 0, 2, "x");
        IntExpr total = 0;
        foreach (IntVar item in x) total = fromRight ? item + total : total + item;
        model.Add(total == 2 * Terms);
        Assert.Equal(2 * Terms, model.Solve().Solution[total]);
        Assert.Equal(Terms, total.ToString().Count('+'.Equals));
    }

    [Fact]
    public void ADeepTreeOfMixedConnectivesIsSolved()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 9);
        Constraint tree = x == 0;
        bool[] holds = [.. Enumerable.Range(0, 10).Select(value => value == 0)];
        for (int level = 0; level < 20_000; level++)
        {
            int value = level * 7 % 10;
            tree = level % 3 == 0 ? !tree | x == value : tree & x != value;
            for (int v = 0; v < 10; v++) holds[v] = level % 3 == 0 ? !holds[v] || v == value : holds[v] && v != value;
        }
        model.Add(tree);
        Assert.Equal(x.Domain.Values.Where(v => holds[v]), model.Solutions().Select(solution => solution[x]).Order());
        Assert.True(model.Solve().Solution[tree]);
    }

    [Fact]
    public void ADeepExpressionIsSolved()
    {
        var model = new Model();
        IntVar x = model.IntVar(-3, 3);
        IntExpr nested = x;
        for (int level = 0; level < 20_000; level++) nested = Abs(-nested);
        model.Add(nested == 2);
        Assert.Equal([-2, 2], model.Solutions().Select(solution => solution[x]).Order());
    }

    [Fact]
    public void ASharedSubtreeIsNotCopied()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 3), y = model.IntVar(0, 3);
        Constraint tree = x < y;
        IntExpr doubled = x;
        for (int level = 0; level < 55; level++) (tree, doubled) = ((tree & x != 1) | (tree & y != 2), doubled + doubled);
        model.Add(tree & doubled == 1L << 55);
        Assert.Equal([1, 3], model.Solve().Solution[[x, y]]);
    }
}
