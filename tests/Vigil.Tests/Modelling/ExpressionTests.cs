using Vigil.Tests.Harness;

namespace Vigil.Tests.Modelling;

/// <summary>Builds random constraints twice, with the API and as plain C#, where an undefined term throws.</summary>
public sealed class ExpressionTests
{
    [Fact]
    public void RandomExpressionsAgreeWithPlainCSharpInEveryMode() => Trials.Run(1000, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        IntVar[] variables = model.IntVars(3, ValueSet.Of(draw.Numbers(5, -4, 5)), "x");
        (Constraint constraint, Func<long[], bool> plain) = Condition(draw, 3);
        model.Add(constraint);
        string[] expected = [.. Enumeration.Product(variables.Select(x => x.Domain.Values)).Where(plain).Select(Text).Order()];
        foreach (SearchMode mode in new[] { SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free })
        {
            Assert.Equal(expected, model.Solutions(new SolveOptions { Search = mode }).Select(s => Text(s[variables])).Order());
            Assert.Equal(
                expected.Length > 0 ? SolveStatus.Feasible : SolveStatus.Infeasible, model.Solve(new() { Search = mode }).Status);
        }
    });

    private static string Text(long[] values) => string.Join(' ', values);

    private static (Constraint, Func<long[], bool>) Condition(Draw draw, int depth)
    {
        if (depth <= 0 || draw.OneIn(2)) return Comparison(draw, depth);
        (Constraint a, Func<long[], bool> p) = Condition(draw, depth - 1);
        (Constraint b, Func<long[], bool> q) = Condition(draw, depth - 1);
        (Constraint c, Func<long[], bool> r) = Comparison(draw, 1);
        int count = draw.Number(0, 3);
        int Holding(long[] v) => new[] { p, q, r }.Count(test => test(v));
        return draw.Number(0, 8) switch
        {
            0 => (a & b, v => p(v) && q(v)),
            1 => (a | b, v => p(v) || q(v)),
            2 => (a ^ b, v => p(v) ^ q(v)),
            3 => (!a, v => !p(v)),
            4 => (a.Implies(b), v => !p(v) || q(v)),
            5 => (a.Iff(b), v => p(v) == q(v)),
            6 => (AtLeast(count, a, b, c), v => Holding(v) >= count),
            7 => (AtMost(count, a, b, c), v => Holding(v) <= count),
            _ => (Exactly(count, a, b, c), v => Holding(v) == count),
        };
    }

    private static (Constraint, Func<long[], bool>) Comparison(Draw draw, int depth)
    {
        (IntExpr a, Func<long[], long> f) = Term(draw, depth);
        (IntExpr b, Func<long[], long> g) = Term(draw, depth - 1);
        Func<long[], bool> Plain(Func<long, long, bool> test) => v =>
        {
            try
            {
                return test(f(v), g(v));
            }
            catch (Exception error) when (error is DivideByZeroException or IndexOutOfRangeException)
            {
                return false;
            }
        };

        return draw.Number(0, 5) switch
        {
            0 => (a == b, Plain((x, y) => x == y)),
            1 => (a != b, Plain((x, y) => x != y)),
            2 => (a < b, Plain((x, y) => x < y)),
            3 => (a <= b, Plain((x, y) => x <= y)),
            4 => (a > b, Plain((x, y) => x > y)),
            _ => (a >= b, Plain((x, y) => x >= y)),
        };
    }

    private static (IntExpr, Func<long[], long>) Term(Draw draw, int depth)
    {
        int index = draw.Number(0, 2), number = draw.Number(-3, 3);
        if (depth <= 0 || draw.OneIn(5))
            return draw.OneIn(4) ? (number, _ => number) : (draw.Model.Variables[index], v => v[index]);
        (IntExpr a, Func<long[], long> f) = Term(draw, depth - 1);
        (IntExpr b, Func<long[], long> g) = Term(draw, depth - 1);
        (IntExpr c, Func<long[], long> h) = Term(draw, depth - 2);
        (Constraint condition, Func<long[], bool> p) = Condition(draw, depth - 2);
        return draw.Number(0, 13) switch
        {
            0 => (a + b, v => f(v) + g(v)),
            1 => (a - b, v => f(v) - g(v)),
            2 => (a * b, v => f(v) * g(v)),
            3 => (a / b, v => f(v) / g(v)),
            4 => (a % b, v => f(v) % g(v)),
            5 => (-a, v => -f(v)),
            6 => (Abs(a), v => Math.Abs(f(v))),
            7 => (Min(a, b), v => Math.Min(f(v), g(v))),
            8 => (Max(a, b, c), v => Math.Max(Math.Max(f(v), g(v)), h(v))),
            9 => (Sum([number, 2], [a, b]), v => (number * f(v)) + (2 * g(v))),
            10 => (Count([a, b], c), v => new[] { f(v), g(v) }.Count(item => item == h(v))),
            11 => (Element([a, b, number], c), v => new[] { f(v), g(v), number }[h(v)]),
            12 => (IfThenElse(condition, a, b), v => p(v) ? f(v) : g(v)),
            _ => (condition.AsInt(), v => p(v) ? 1 : 0),
        };
    }
}
