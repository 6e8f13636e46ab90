using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Connectives;

public sealed class ConstructiveOrTests : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("constructive-or", draw => Disjunction(draw, draw.Vars(3), pool => Comparison(draw, pool)), Strength.Domain),
        new("constructive-or/of-ands",
            draw => Disjunction(draw, draw.Vars(3), pool => Comparison(draw, pool) & Comparison(draw, pool)),
            Strength.Domain),
        new("constructive-or/of-different", draw => Disjunction(draw, draw.Vars(3, 0, 2),
            pool => And(Draw.Many(4, () => draw.OneOf(pool) != draw.OneOf(pool) + draw.Number(-1, 1)))), Strength.Domain),
        new("constructive-or/of-rows", draw => draw.Vars(2, 0, 4) is var pair
            ? ConstructiveOr(Draw.Many(12, () => pair[0] == draw.Number(0, 4) & pair[1] == draw.Number(0, 4)))
            : null, Strength.Domain),
        new("constructive-or/supertree", draw => Supertree(draw.Var(0, 4), draw.Var(0, 4), draw.Var(0, 4)), Strength.Domain),
    ];

    [Fact]
    public void WideDomainsLoseTheBoundsThatNoChildSupports()
    {
        var model = new Model();
        IntVar a = model.IntVar(100, 2_000), b = model.IntVar(700, 3_000), start = model.IntVar(0, 1_000_000_000);
        var store = new Store();
        var compiler = new Compiler(model, store);
        compiler.Post(ConstructiveOr(a + 5_000_000 <= start & start <= 900_000_000,
            b + 4_000_000 <= start & start <= b + 8_000_000));

        Assert.True(compiler.Finish() && store.Propagate());
        Assert.Equal((4_000_700, 900_000_000), (store.Min(Compiler.VariableOf(start)), store.Max(Compiler.VariableOf(start))));
    }

    [Fact]
    public void TheLastChildMakesHolesEvenInAWideDomain()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 1000), y = model.IntVar(0, 9);
        model.Add(ConstructiveOr(y < 3, x != 500));
        model.Add(y > 5);
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst });

        Assert.True(solver.Preprocess());

        Assert.Equal([(0, 499), (501, 1000)], solver.Domain(x).RangeArray);
    }

    [Fact]
    public void ShavingIsSoundAndExplained() => Trials.Run(10, _ => false, (draw, _) =>
    {
        IntExpr[] pool = [draw.Model.IntVar(0, 300), draw.Var(0, 3), draw.Var(0, 2)];
        Constraint Window() => pool[0] >= (draw.Number(0, 30) * pool[1]) + 5 & pool[0] <= 295 - (draw.Number(0, 30) * pool[2]);
        draw.Model.Add(ConstructiveOr(Window(), Window()));
        new Walk(draw, null, Strength.Checking).Run();
    });

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void AShavedBoundIsExplainedByWhatRuledOutTheValuesThatItPasses(int sign)
    {
        var model = new Model();
        IntVar variable = model.IntVar(-1000, 1000), side = model.IntVar(0, 1);
        IntExpr signed = sign * variable;
        var store = new Store(explains: true);
        var compiler = new Compiler(model, store);
        compiler.Post(ConstructiveOr(
            signed <= 5 & side == 0, signed == 50 & side == 1, signed >= 100 & side == 0, signed >= 200 & side == 1));
        Assert.True(compiler.Finish() && store.Propagate());
        int x = Compiler.VariableOf(variable);
        Atom From(long value) => sign > 0 ? Atom.AtLeast(x, value) : Atom.AtMost(x, -value);

        store.PushLevel();
        Assert.True(store.Decide(Atom.NotEqual(x, 50 * sign)) && store.Decide(From(10)) && store.Propagate());

        Assert.True(store.IsTrue(From(100)));
        Atom[] reason = new Explainer(store, store.Log).ReasonFor(store.Log.CauseOf(From(100)), From(100)).ToArray();
        Assert.Equal([From(10), Atom.NotEqual(x, 50 * sign)], reason.Where(atom => atom.Variable == x));
    }

    /// <summary>Splitting refutes the first child one value at a time, and so runs out before it comes to the second.</summary>
    [Fact]
    public void AValueStaysIfTheSearchForItsSupportGivesUp()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 1000), y = model.IntVar(0, 1000);
        model.Add(ConstructiveOr(x < y & y < x, x == 600 & y == 601));
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst });

        Assert.True(solver.Next());

        Assert.Equal((600, 601), (solver[x], solver[y]));
    }

    private static Constraint Disjunction(Draw draw, IntExpr[] pool, Func<IntExpr[], Constraint> child) =>
        ConstructiveOr(Draw.Many(draw.Number(2, 4), () => child(pool)).Append(pool[0] == 0 & pool[1] == 1 & pool[2] == 2));

    private static Constraint Comparison(Draw draw, IntExpr[] pool) =>
        draw.Compare(draw.OneOf(pool), draw.OneOf(pool) + draw.Number(-1, 1));

    private static Constraint Supertree(IntExpr a, IntExpr b, IntExpr c) =>
        ConstructiveOr(a <= b & b == c, b <= a & a == c, c <= a & a == b);
}
