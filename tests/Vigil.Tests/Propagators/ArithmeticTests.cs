using Vigil.Modelling;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

public sealed class ArithmeticTests
{
    private const long Largest = ValueSet.MaxMagnitude;

    private static readonly long[] Extremes =
        [0, 1, 2, 3, 61, 62, (1L << 31) - 1, 1L << 31, (1L << 61) + 1, Largest - 1, Largest];

    private static readonly Func<IntExpr, IntExpr, IntExpr>[] Functions =
    [
        (x, y) => x * y, (x, _) => x * x, (x, y) => x / y, (x, y) => x % y, FloorDiv, FloorMod, Pow, (x, _) => Abs(x),
        (x, y) => Max(x, y), (x, y) => Min(x, y), (x, y) => Element([x, y], y),
    ];

    [Fact]
    public void ValuesAtTheLimitsStayExact() => Trials.Run(1200, _ => false, (draw, seed) =>
    {
        long[] Values() => Draw.Many(draw.Number(1, 3), () => draw.OneOf(Extremes) * draw.OneOf(-1, 1));
        long[] xs = Values(), ys = Values();
        IntExpr value = Functions[seed % Functions.Length](draw.Model.IntVar(ValueSet.Of(xs)),
            draw.Model.IntVar(ValueSet.Of(ys)));
        Int128 result = new Evaluator([xs[0], ys[0]]).Value(value) ?? 0;
        draw.Model.Add(draw.Model.IntVar(ValueSet.Of([(long)Int128.Clamp(result, -Largest, Largest), .. Values()])) == value);
        new Walk(draw, null, Strength.Checking).Run();
    });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ABitTimesAFixedVariableIsDomainConsistent(bool isBitFirst)
    {
        var model = new Model();
        IntVar bit = model.IntVar(0, 1), five = model.IntVar(5, 5), product = model.IntVar(-2, 7);
        model.Add((isBitFirst ? bit * five : five * bit) == product);
        using var solver = new Solver(model);
        Assert.True(solver.Preprocess());
        Assert.Equal([0, 5], solver.Domain(product).Values);
    }

    [Fact]
    public void BoundsAloneSolveWideEquations()
    {
        Assert.Equal([-31_622, 31_622], Solutions(x => x * x == 999_950_884));
        Assert.Equal([-999], Solutions(x => Pow(x, 3) == -997_002_999));
        Assert.Equal([-7_000_000, -6_999_999], Solutions(x => FloorDiv(x, 2) == -3_500_000));
        Assert.Equal([-999_999_993, 7], Solutions(x => FloorMod(x, 1_000_000_000) == 7));
        Assert.Equal([-8, -7, 7, 8], Solutions(x => 1_000_000_000 / Abs(x) / 25_000_000 == 5));
    }

    private static List<long> Solutions(Func<IntVar, Constraint> constrain)
    {
        var model = new Model();
        IntVar x = model.IntVar(-1_000_000_000, 1_000_000_000);
        model.Add(constrain(x));
        using var solver = new Solver(model, new SolveOptions { Search = SearchMode.DepthFirst, NodeLimit = 100 });
        List<long> found = [];
        while (solver.Next()) found.Add(solver[x]);
        return found;
    }
}
