namespace Vigil.Formats.Tests.FlatZinc;

public sealed class SearchAnnotationTests
{
    [Theory]
    [InlineData("indomain_min", "-3 -2 0 1 9")]
    [InlineData("indomain", "-3 -2 0 1 9")]
    [InlineData("indomain_max", "9 1 0 -2 -3")]
    [InlineData("indomain_middle", "1 0 -2 -3 9")]
    [InlineData("indomain_median", "0 -2 1 -3 9")]
    [InlineData("indomain_split", "-3 -2 0 1 9")]
    [InlineData("indomain_reverse_split", "9 1 0 -2 -3")]
    [InlineData("indomain_interval", "-3 -2 0 1 9")]
    [InlineData("outdomain_min", "9 1 0 -2 -3")]
    [InlineData("outdomain_max", "-3 -2 0 1 9")]
    [InlineData("outdomain_median", "9 -3 1 -2 0")]
    [InlineData("unheard_of(1)", "-3 -2 0 1 9")]
    public void ValuesComeInTheAnnotatedOrder(string choice, string expected) =>
        Assert.Equal(expected.Split(' '), ValuesBy(choice));

    [Theory]
    [InlineData("indomain_random")]
    [InlineData("indomain_split_random")]
    [InlineData("outdomain_random")]
    public void RandomChoicesGiveEachValueOnce(string choice) =>
        Assert.Equal(ValuesBy("indomain_min").Order(), ValuesBy(choice).Order());

    [Theory]
    [InlineData("input_order", 'a')]
    [InlineData("first_fail", 'b')]
    [InlineData("anti_first_fail", 'c')]
    [InlineData("smallest", 'd')]
    [InlineData("largest", 'e')]
    [InlineData("max_regret", 'b')]
    [InlineData("occurrence", 'f')]
    [InlineData("most_constrained", 'f')]
    [InlineData("dom_w_deg", 'f')]
    public void TheAnnotatedVariableIsFirst(string order, char expected)
    {
        Model model = Flat.Read($$"""
            var 1..3: a; var {1, 9}: b; var 1..6: c; var 0..2: d; var 8..10: e; var 1..2: f;
            constraint int_lin_ne([2, 1], [f, a], 5); constraint int_lin_ne([2, 1], [f, c], 5);
            solve :: int_search([a, b, c, d, e, f], {{order}}, indomain_min, complete) satisfy;
            """).Model;
        var observer = new FirstBranch();
        using var solver = new Solver(model, new SolveOptions { Observer = observer });
        Assert.True(solver.Next());
        Assert.Same(model.Variables[expected - 'a'], observer.Variable);
    }

    [Theory]
    [InlineData(SearchMode.DepthFirst)]
    [InlineData(SearchMode.Learning)]
    public void PhasesFollowOneAnother(SearchMode mode) => Assert.Equal(["2 1", "1 1", "2 0", "1 0"], Flat.Solutions("""
        var 1..2: x :: output_var; var bool: b :: output_var;
        solve :: unknown :: seq_search([bool_search([b, true], input_order, indomain_max),
            int_search([x], smallest, indomain_max)]) satisfy;
        """, mode: mode));

    [Theory]
    [InlineData(SearchMode.DepthFirst)]
    [InlineData(SearchMode.Learning)]
    public void AWarmStartIsTriedFirst(SearchMode mode) => Assert.Equal("7 1", Flat.Solutions("""
        var 1..9: x :: output_var; var bool: b :: output_var;
        solve :: warm_start_array([warm_start([x, 3, x], [7, 4, 99]), warm_start([b], [true])]) satisfy;
        """, mode: mode)[0]);

    [Theory]
    [InlineData("restart_constant(1)", SearchMode.Learning)]
    [InlineData("restart_linear(1)", SearchMode.Learning)]
    [InlineData("restart_luby(1)", SearchMode.Learning)]
    [InlineData("restart_geometric(1.1, 1)", SearchMode.Learning)]
    [InlineData("restart_constant(1)", SearchMode.DepthFirst)]
    [InlineData("restart_luby(1)", SearchMode.DepthFirst)]
    public void RestartsChangeTheSearchAndNotTheSolutions(string restarts, SearchMode mode)
    {
        string queens = "array [1..7] of var 1..7: q :: output_array([1..7]);" + string.Concat(
            from i in Enumerable.Range(1, 7)
            from j in Enumerable.Range(1, i - 1)
            from gap in new[] { 0, i - j, j - i }
            select $"constraint int_lin_ne([1, -1], [q[{i}], q[{j}]], {gap});");
        List<string> With(string annotation) =>
            Flat.Solutions($"{queens} solve :: {annotation} :: int_search(q, dom_w_deg, indomain_random) satisfy;",
                mode: mode);
        List<string> plain = With("restart_none"), restarted = With(restarts);
        Assert.Equal(40, plain.Count);
        Assert.NotEqual(plain, restarted);
        Assert.Equal(plain.Order(), restarted.Order());
    }

    [Fact]
    public void ConstantRestartsWithoutLearningStillProveTheOptimum()
    {
        string spread = "array [1..6] of var 1..9: q; var 1..9: top :: output_var; constraint array_int_maximum(top, q);"
            + string.Concat(
                from i in Enumerable.Range(1, 6) from j in Enumerable.Range(1, i - 1) select $"constraint int_ne(q[{i}], q[{j}]);");
        Assert.Equal("6", Flat.Solutions(
            $"{spread} solve :: restart_constant(1) :: int_search(q, dom_w_deg, indomain_random) minimize top;",
            mode: SearchMode.DepthFirst)[^1]);
    }

    private static List<string> ValuesBy(string choice) =>
        Flat.Solutions(
            $"var {{-3, -2, 0, 1, 9}}: x :: output_var; solve :: int_search([x], input_order, {choice}, complete) satisfy;");

    private sealed class FirstBranch : ISearchObserver
    {
        public IntExpr Variable { get; private set; }

        public void Branch(IntExpr variable, long value, bool isLeft) => Variable ??= variable;

        public void Node(bool isSolution)
        {
        }

        public void Leave(bool isLeft)
        {
        }

        public void Restart(long backtrackLimit)
        {
        }
    }
}
