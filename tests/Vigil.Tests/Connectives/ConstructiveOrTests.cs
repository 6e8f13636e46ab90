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
    public void ShavingIsSoundAndExplained() => Trials.Run(10, _ => false, (draw, _) =>
    {
        IntExpr[] pool = [draw.Model.IntVar(0, 300), draw.Var(0, 3), draw.Var(0, 2)];
        Constraint Window() => pool[0] >= (draw.Number(0, 30) * pool[1]) + 5 & pool[0] <= 295 - (draw.Number(0, 30) * pool[2]);
        draw.Model.Add(ConstructiveOr(Window(), Window()));
        new Walk(draw, null, Strength.Checking).Run();
    });

    private static Constraint Disjunction(Draw draw, IntExpr[] pool, Func<IntExpr[], Constraint> child) =>
        ConstructiveOr(Draw.Many(draw.Number(2, 4), () => child(pool)).Append(pool[0] == 0 & pool[1] == 1 & pool[2] == 2));

    private static Constraint Comparison(Draw draw, IntExpr[] pool) =>
        draw.Compare(draw.OneOf(pool), draw.OneOf(pool) + draw.Number(-1, 1));

    private static Constraint Supertree(IntExpr a, IntExpr b, IntExpr c) =>
        ConstructiveOr(a <= b & b == c, b <= a & a == c, c <= a & a == b);
}
