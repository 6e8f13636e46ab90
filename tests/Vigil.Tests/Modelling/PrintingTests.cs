using System.Runtime.CompilerServices;

namespace Vigil.Tests.Modelling;

public sealed class PrintingTests
{
    private readonly Model _model = new();

    [Fact]
    public void ConstraintsPrintAsTheyWereWritten()
    {
        IntVar x = _model.IntVar(0, 9, "x"), y = _model.IntVar(0, 9, "y");
        IntVar[][] m = _model.IntMatrix(2, 3, 0, 9, "m");
        BoolVar b = _model.BoolVar("b");
        AsWritten(x + 5 <= y | y + 3 <= x);
        AsWritten(x - (y - 1) == 2 * (x + y) - m[1][2] * 3);
        AsWritten(-(x * y) / (y % 3) != -4);
        AsWritten((b | x < y) & !(x >= 2) ^ !b);
        AsWritten((x > 1).Implies(b.Iff(y == 0)));
        AsWritten(AtLeast(2, AllDifferent(x, y), x == 7, Exactly(1, b, true)));
        AsWritten(Abs(x) + Min(x, y) + Element([x, 4], y) + IfThenElse(b, 1, x) + (x < y).AsInt());
        AsWritten(Sum([2, -1], [x, y]) + Count([x, y], 3));
        AsWritten(Cumulative([new Interval(x, 2), new Interval(y, x, b)], [1, 2], 3));
        AsWritten(NoOverlap([new Interval(x, 2)], strict: true) | NoOverlap2D([new Interval(x, 2)], [new Interval(y, 1)]));
        AsWritten(Circuit([x, y]) | Subcircuit([x, y], 1) | Inverse([x], [y]));
    }

    [Fact]
    public void AModelAndItsResultPrint()
    {
        IntVar x = _model.IntVar(ValueSet.Of(1, 3, 4, 5), "x");
        _model.BoolVar();
        _model.Add(x > 1, "not the first");
        _model.Add(Custom("Odd", [x], values => values[0] % 2 == 1));
        _model.Prefer(_model.Variables[1] == 1, 2);
        _model.Maximize(x);
        Assert.Equal(
            ["x in {1, 3..5}", "_1 in {0..1}", "not the first: x > 1", "Odd(x)", "Prefer(_1 == 1, 2)", "Minimize(Penalty)",
                "Maximize(x)"],
            _model.ToString().Split(Environment.NewLine));
        SolveResult result = _model.Solve();
        Assert.Equal("Optimal 0, 5: x = 5, _1 = 1", $"{result}: {result.Solution}");
    }

    private static void AsWritten(object node, [CallerArgumentExpression(nameof(node))] string source = "") =>
        Assert.Equal(source, node.ToString());
}
