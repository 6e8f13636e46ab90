namespace Vigil.Formats.Tests.FlatZinc;

public sealed class SyntaxTests
{
    [Theory]
    [InlineData("var -0x1F..-0o36: x :: output_var;", "-31,-30")]
    [InlineData("var {7, -1, 7}: x :: output_var; % a comment; with \"text\"\n", "-1,7")]
    [InlineData("var 3..1: x :: output_var;", "")]
    [InlineData("var 1..3: x :: output_var = 5;", "")]
    [InlineData("var 1..3: y; var 2..9: x :: output_var = y;", "2,3")]
    [InlineData("var 1..9: y; array [1..2] of var 8..9: x :: output_array([1..2]) = [y, 8];", "8 8,9 8")]
    [InlineData("array [1..2] of var 1..2: x :: output_array([0..1]); constraint int_lt(x[1], x[2]);", "1 2")]
    [InlineData("int: n = 2; set of int: s = 2..3; var 1..9: x :: output_var; constraint set_in(x, s); constraint int_ne(x, n);",
        "3")]
    [InlineData("var 1..5: x :: output_var; constraint set_in(x, -infinity..1 union {3} union 5..infinity);", "1,3,5")]
    [InlineData("predicate p(array [int] of var 1..2: a, var bool: b); var 1..1: x :: output_var;", "1")]
    [InlineData("array [1..2] of float: f = [1.5, -2e-3]; array [1..2] of set of int: s = [{}, 1..2]; var 1..1: x :: output_var;",
        "1")]
    [InlineData("var 1..1: x :: a(\"; \\\" %\", [b(1.0..2.0), {}], x) :: output_var :: c;", "1")]
    [InlineData("array [1..0] of var set of int: s :: output_array([1..0]) = []; var 1..1: x :: output_var;", "1")]
    [InlineData("var 1..1: x :: a({1.0, 2e1}, {1, 2} union 4..5) :: output_var;", "1")]
    [InlineData("array [1..2] of int: k = [5, 6]; var int: x :: output_var = k[0x2];", "6")]
    [InlineData("var 0..1: hidden; var 0..1: x :: output_var;", "0,1")]
    [InlineData("var int: x :: output_var; constraint int_times(x, x, 49);", "-7,7")]
    [InlineData("var 5..5: y; var int: x :: output_var; constraint int_lin_eq([3000000000, -1], [y, x], 0);", "15000000000")]
    [InlineData("var 0..9000000000000000000: x :: output_var; constraint int_abs(x, 4);", "4")]
    public void ItemsAreRead(string items, string solutions) =>
        Assert.Equal(solutions.Split(',', StringSplitOptions.RemoveEmptyEntries), Flat.Solutions(items + " solve satisfy;"));

    [Theory]
    [InlineData("var 0.0..1.0: x;", "Float variables")]
    [InlineData("var float: x;", "Float variables")]
    [InlineData("constraint float_le(1.0, 2.0);", "Float variables")]
    [InlineData("var set of 1..3: s;", "Set variables")]
    [InlineData("var 1..2: v;", "'v' is declared twice")]
    [InlineData("constraint int_le(v, w);", "Unknown name 'w'")]
    [InlineData("constraint int_lin_lq([1], [v], 2);", "Unknown constraint 'int_lin_lq'. Did you mean")]
    [InlineData("constraint gecode_nooverlap(v);", "minizinc --solver vigil")]
    [InlineData("constraint int_le(v);", "takes 2 arguments, but has 1")]
    [InlineData("constraint int_le_reif(v, 1, v);", "needs a Boolean as argument 3")]
    [InlineData("constraint bool_clause([v], []);", "needs an array of Booleans as argument 1")]
    [InlineData("constraint int_lin_le([v], [v], 1);", "needs an array of constants as argument 1")]
    [InlineData("constraint int_lin_le([1, 2], [v], 1);", "Arguments 1 and 2 must be equally long")]
    [InlineData("constraint vigil_table([v, v], [1, 2, 3]);", "3 values do not make rows of 2")]
    [InlineData("constraint int_le(v, 4611686018427387904);", "beyond the limit")]
    [InlineData("constraint int_le(v[1], 1);", "'v' has no item 1")]
    [InlineData("array [1..3] of int: a = [1, 2];", "declared with 3 items, but has 2")]
    [InlineData("array [0..1] of int: a = [1, 2];", "must be 1..n")]
    [InlineData("array [1..20000000] of var bool: a;", "limit of 20000000 variables")]
    [InlineData("array [1..100000001] of int: a = [0];", "limit of 100000000 items")]
    [InlineData("array [1..1] of var int: a :: output_array([1..2]) = [v];", "do not fit")]
    [InlineData("var bool: b :: name(\"open);", "no closing quote")]
    [InlineData("int: n;", "Expected '=' and a value")]
    [InlineData("include \"globals.mzn\";", "Expected a declaration, a constraint or the solve item")]
    [InlineData("solve satisfy; solve satisfy;", "Expected the end of the file")]
    public void FaultsGiveLineAndCause(string item, string cause)
    {
        var fault = Assert.Throws<InputException>(() => Flat.Read($"var 1..3: v;\n{item}\nsolve satisfy;"));
        Assert.Contains(cause, fault.Cause, StringComparison.Ordinal);
        Assert.Equal(2, fault.Line);
    }

    [Fact]
    public void EveryCutOfAFileIsRefused()
    {
        const string Whole = """
            predicate p(var int: a);
            array [1..2] of int: w = [0x1, -2];
            var {1, 3}: x :: output_var :: n("a", 1.5e3);
            constraint int_lin_le(w, [x, x], 1) :: domain;
            solve :: seq_search([int_search([x], first_fail, indomain_min)]) minimize x;
            """;
        Assert.Equal(["1"], Flat.Solutions(Whole));
        for (int length = 0; length < Whole.Length; length++) Assert.Throws<InputException>(() => Flat.Read(Whole[..length]));
    }

    [Fact]
    public void DeepNestingIsRefused() => Assert.Contains(
        "nested", Assert.Throws<InputException>(() => Flat.Read("solve :: a(" + new string('[', 1_000_000))).Cause,
            StringComparison.Ordinal);
}
