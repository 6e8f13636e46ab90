namespace Vigil.Formats.Tests.FlatZinc;

public sealed class TreeRecoveryTests
{
    private const int Integers = 2, Booleans = 6;

    private const string Declarations = """
        var 0..2: x :: output_var; var 0..2: y :: output_var; var 0..2: z :: output_var;
        var bool: p; var bool: q; var bool: r;
        constraint int_lt_imp(x, y, p); constraint int_ne_reif(y, z, q);
        """;

    [Theory]
    [InlineData("constraint bool_clause([p, q], []);", 2)]
    [InlineData("constraint bool_clause([p], [q]);", 2)]
    [InlineData("constraint bool_clause([q], [p]);", 1)]
    [InlineData("constraint bool_clause([p, q], []); constraint bool_clause([r], [q]);", 1)]
    [InlineData("constraint array_bool_and_imp([p, q], r); constraint int_lin_le([-1, -1], [r, r], -1);", 2)]
    [InlineData("constraint array_bool_and([p, q], r); constraint bool_clause([r], []);", 3)]
    [InlineData("constraint array_bool_and([p, q], r); constraint bool_clause([], [r]);", 2)]
    [InlineData("constraint int_lin_le([-1, -1, -1], [p, q, r], -2);", 2)]
    [InlineData("constraint int_lin_le([1, 1, 1], [p, q, r], 2);", 1)]
    [InlineData("constraint int_lin_le([-1, -2], [p, q], -2);", 0)]
    public void OnlyBooleansThatJustLinkDisappear(string constraints, int replaced) =>
        Assert.Equal(replaced, Flat.Read($"{Declarations} {constraints} solve satisfy;").ReplacedBooleans);

    [Theory]
    [InlineData("4..9", "bool2int(p, n)")]
    [InlineData("4..9", "int_eq(n, p)")]
    [InlineData("-3..-2", "bool2int(p, n)")]
    public void ABooleanThatMustEqualOtherValuesLeavesNoSolution(string domain, string equality) => Assert.Empty(Flat.Solutions(
        $"var {domain}: n; {Declarations} constraint {equality}; constraint bool_clause([p, q], []); solve satisfy;"));

    [Fact]
    public void AClauseBecomesOneTree()
    {
        Model model = Flat.Read($"{Declarations} constraint bool_clause([p, q], []); solve satisfy;").Model;
        Assert.Equal("Or(_0 < _1, _1 != _2)", Assert.Single(model.Constraints).ToString());
    }

    [Theory]
    [InlineData("solve :: bool_search([p], input_order, indomain_min, complete) satisfy;", true, 1)]
    [InlineData("solve maximize q;", true, 1)]
    [InlineData("solve satisfy;", false, 0)]
    public void SearchAndTheFlagKeepBooleans(string solve, bool recoverTrees, int replaced) =>
        Assert.Equal(replaced,
            Flat.Read($"{Declarations} constraint bool_clause([p, q], []); {solve}", recoverTrees).ReplacedBooleans);

    [Fact]
    public void AVeryDeepChainIsCutIntoTrees()
    {
        const int Depth = 30_000;
        string text = $"array [1..{Depth}] of var bool: b; var bool: u :: output_var; var bool: v :: output_var;" + string.Concat(
            Enumerable.Range(1, Depth - 1)
                .Select(i => $"constraint {(i % 2 == 0 ? "bool_and(u" : "bool_or(v")}, b[{i + 1}], b[{i}]);"));
        Assert.Equal(["0 1", "1 0", "1 1"], Flat.Solutions(text + "constraint bool_clause([b[1], false], []); solve satisfy;"));
    }

    /// <summary>Each cycle has a solution only while b is false, which it may be for every x.</summary>
    [Theory]
    [InlineData("constraint bool_lt_reif(c, b, c);")]
    [InlineData("constraint bool_clause_reif([], [c], d); constraint array_bool_and([b, d], c);")]
    [InlineData("constraint bool_lt_reif(c, d, c); constraint array_bool_or([b, b], d);")]
    public void ACycleThatNothingUsesKeepsItsImplyingBoolean(string cycle) => Assert.Equal(["0", "1", "2"], Flat.Solutions($"""
        var 0..2: x :: output_var; var bool: b; var bool: c; var bool: d;
        constraint int_le_imp(x, 1, b); {cycle} solve satisfy;
        """));

    /// <summary>The programs have sharing, cycles, second definitions, fixed controls and wrong polarities.</summary>
    [Fact]
    public void RandomProgramsKeepTheirSolutions()
    {
        int[][] assignments = [.. from ints in Flat.Assignments(Integers, 0, 2) from bools in Flat.Assignments(Booleans, 0, 1)
            select (int[])[.. ints, .. bools]];
        int replaced = 0;
        for (int seed = 0; seed < 1500; seed++)
        {
            var random = new Random(seed);
            int outputs = Integers + random.Next(2);
            var items = Enumerable.Range(0, random.Next(2, 7)).Select(_ => RandomItem(random)).ToList();
            string text = string.Concat(Enumerable.Range(0, Integers + Booleans)
                    .Select(i => $"var {(i < Integers ? "0..2" : "bool")}: v{i}{(i < outputs ? " :: output_var" : "")};\n"))
                + string.Concat(items.Select(item => $"constraint {item.Text};\n")) + "solve satisfy;";
            string[] expected = [.. assignments.Where(v => items.TrueForAll(item => item.Holds(v)))
                .Select(v => string.Join(' ', v[..outputs])).Distinct()];

            Assert.True(expected.SequenceEqual(Flat.Solutions(text)), text);
            Assert.True(expected.SequenceEqual(Flat.Solutions(text, recoverTrees: seed % 2 == 0, SearchMode.Free)
                .Order(StringComparer.Ordinal)), text);
            replaced += Flat.Read(text).ReplacedBooleans;
        }
        Assert.True(replaced > 500, $"Only {replaced} Booleans were replaced.");
    }

    private static (string Text, Func<int[], bool> Holds) RandomItem(Random random)
    {
        int Boolean() => Integers + random.Next(Booleans);
        (int x, int p, int q, int r, int k, int sign) =
            (random.Next(Integers), Boolean(), Boolean(), Boolean(), random.Next(3), random.Next(-1, 3));
        (string name, string arguments, Func<int[], bool> holds) = random.Next(11) switch
        {
            0 => Body("int_eq", $"v{x}, {k}", v => v[x] == k),
            1 => Body("int_le", $"{k}, v{x}", v => k <= v[x]),
            2 => Body("int_lt", $"v{x}, v{1 - x}", v => v[x] < v[1 - x]),
            3 or 4 => Body("bool_clause", $"[v{p}], [v{q}]", v => v[p] >= v[q]),
            5 => Body("array_bool_or", $"[v{p}, v{q}]", v => v[p] + v[q] > 0),
            6 => Body("array_bool_and", $"[v{p}, v{q}]", v => v[p] + v[q] == 2),
            7 => Body("int_lin_le", $"[-1, {sign}], [v{p}, v{q}], {k - 1}", v => (sign * v[q]) - v[p] < k),
            8 => Body("int_lin_eq", $"[1, {sign}], [v{p}, v{q}], {k}", v => v[p] + (sign * v[q]) == k),
            9 => Body("bool_not", $"v{p}, v{q}", v => v[p] != v[q]),
            _ => Body("bool_eq", $"v{p}, v{q}", v => v[p] == v[q]),
        };
        return random.Next(9) switch
        {
            < 3 => ($"{name}({arguments})", holds),
            < 5 => ($"{name}_reif({arguments}, v{r})", v => holds(v) == (v[r] == 1)),
            < 8 => ($"{name}_imp({arguments}, v{r})", v => holds(v) || v[r] == 0),
            _ => ($"{name}_reif({arguments}, false)", v => !holds(v)),
        };
    }

    private static (string, string, Func<int[], bool>) Body(string name, string arguments, Func<int[], bool> holds) =>
        (name, arguments, holds);
}
