using Vigil.Formats.Text;

namespace Vigil.Formats.Tests.Minion;

public class SyntaxTests
{
    private const string Numbered =
        "ALIAS m[2,2,3] = [[[0,1,2],[3,4,5]],[[6,7,8],[9,10,11]]] ALIAS one = m[0,0,1] BOOL none[2,0]";

    [Theory]
    [InlineData("m", "0 1 2 3 4 5 6 7 8 9 10 11")]
    [InlineData("m[1,_,_]", "6 7 8 9 10 11")]
    [InlineData("m[_,1,_]", "3 4 5 9 10 11")]
    [InlineData("m[_,_,2]", "2 5 8 11")]
    [InlineData("m[1,0,2], -4, +4, one,", "8 -4 4 1")]
    [InlineData("!one, !m[0,0,0]", "0 1")]
    [InlineData("none, none[1,_], 5", "5")]
    [InlineData("m_1_0_2__, !m_0_0_1__", "8 0")]
    [InlineData("m [ 1 , # a comment, with ] in it\n _ , 0 ]", "6 9")]
    public void ListsAreFlattened(string items, string values) =>
        Assert.Equal([values], Reading.Solutions(Reading.File($"{Numbered} **SEARCH** PRINT [[{items}]]")));

    [Theory]
    [InlineData("", new[] { 1, 2, 3, 3, 3, 3 })]
    [InlineData("PRINT ALL", new[] { 1, 2, 3, 3, 3, 3 })]
    [InlineData("PRINT NONE", new int[0])]
    [InlineData("PRINT [v, [a, v, c[0,_,_]], []]", new[] { 2, 9, 0 })]
    [InlineData("PRINT [c] PRINT [[a]]", new[] { 3, 3, 3, 3, 1 })]
    public void PrintGivesRows(string print, int[] lengths) =>
        Assert.Equal(lengths,
            Reading.File($"BOOL a BOOL v[2] BOOL c[2,2,3] ALIAS w = a **SEARCH** {print}").PrintRows.Select(row => row.Count));

    [Theory]
    [InlineData("", "0 0, 0 1, 1 0, 1 1")]
    [InlineData("VARORDER [b, a]", "0 0, 1 0, 0 1, 1 1")]
    [InlineData("VARORDER [7, a, b] VALORDER [a, d]", "1 1, 1 0, 0 1, 0 0")]
    [InlineData("VARORDER [!a] VARORDER STATIC [b]", "1 0, 1 1, 0 0, 0 1")]
    [InlineData("VARORDER [a]", "0 0, 1 0")]
    [InlineData("VARORDER [b] VARORDER AUX [a, b] VALORDER [d]", "1 0, 1 1")]
    [InlineData("VARORDER [b] VARORDER AUX [!a]", "1 0, 1 1")]
    [InlineData("MAXIMISING [b, a]", "0 0, 0 1, 1 1")]
    [InlineData("MINIMIZING !a SYMORDER [a, b] PERMUTATION [a]", "0 0, 1 0")]
    public void SearchSectionOrdersTheSolutions(string search, string solutions) =>
        Assert.Equal(solutions.Split(", "), Reading.Solutions(Reading.File($"BOOL a BOOL b **SEARCH** {search}")));

    [Fact]
    public void UnorderedVariablesAreSearchedByKind() => Assert.Equal(
        ["1 0"],
        Reading.Solutions(Reading.File("DISCRETE d {0..1} BOOL b **SEARCH** VARORDER [] **CONSTRAINTS** diseq(d, b)")));

    [Fact]
    public void AliasesOfNumbersServeAsNumbers() => Assert.Equal(
        ["2"],
        Reading.Solutions(Reading.File("BOUND x {0..9} ALIAS v[2] = [2,3] **CONSTRAINTS** w-inset(x,v) w-notliteral(x,v[1])")));

    [Theory]
    [InlineData("m_2_0_0__")]
    [InlineData("m_1_0__")]
    [InlineData("m_0_0_0_")]
    [InlineData("none_0_0__")]
    public void OnlyCellsThatExistHaveOutputNames(string name) => Assert.StartsWith(
        "Unknown variable", Assert.Throws<InputException>(() => Reading.File($"{Numbered} ALIAS a = {name}")).Cause);

    [Fact]
    public void TheNameOfATupleListMayStartWithADigit() => Assert.Equal(
        ["1 0"], Reading.Solutions(Reading.File("BOOL a[2] **TUPLELIST** 2col 1 2 1 0 **CONSTRAINTS** table(a,2col)")));

    [Fact]
    public void ConstraintsKeepTheirLines() =>
        Assert.Equal(
            [3, 5, 6], Reading.File("BOOL a **CONSTRAINTS**\neq(a,1)\n# eq(a,0)\r\nreify(true(),\na) true()").ConstraintLines);

    [Fact]
    public void TextAfterTheEndIsIgnored() => Assert.Empty(MinionFile.Parse("MINION 3 **EOF** \0 anything (").Model.Variables);

    [Fact]
    public void NestingIsReadUpToItsLimit()
    {
        static string Nest(int depth) =>
            $"BOOL b **CONSTRAINTS** {Repeat("watched-or({", depth)}eq(b,1){Repeat("})", depth)}";
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        Assert.Single(Reading.File(Nest(InputLimits.Nesting)).Model.Constraints);
        Assert.Contains("nested deeper", Assert.Throws<InputException>(() => Reading.File(Nest(InputLimits.Nesting + 1))).Cause);
    }

    [Fact]
    public void ReadingCanBeCancelled() => Assert.ThrowsAny<OperationCanceledException>(
        () => MinionFile.Parse("MINION 3 **VARIABLES** BOOL b **EOF**", "test", new CancellationToken(canceled: true)));
}
