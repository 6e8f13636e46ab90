namespace Vigil.Formats.Tests.Minion;

public class ErrorTests
{
    private const string Whole = """
        MINION 3
        **VARIABLES**
        BOOL b DISCRETE m[2,2] {0..3} SPARSEBOUND s {1,5} BOUND w {-9..9} ALIAS a[2] = [m[0,0],!b]
        **TUPLELIST** t 2 2 0 1 1 0
        **SHORTTUPLELIST** u 1 [(0,1),(1,0)]
        **SEARCH** VARORDER AUX SDF [m] VALORDER [a,d] MINIMISING w PRINT [m,[b]]
        **CONSTRAINTS**
        watched-or({table(a,t), shortstr2(m[0,_],u), reify(weightedsumleq([1,2],[s,w],3),b), table([w],{<1>,<2>})})
        frameupdate(m,m,[s],[w],2) gcc(m,[1],[s]) not-hamming(a,a,1) alldiffmatrix(m,1) w-inintervalset(w,[1,2])
        **EOF**
        """;

    /// <summary>The error is expected at the caret, which is taken out before reading.</summary>
    [Theory]
    [InlineData("^DISCRTE x {0..1}", "Did you mean 'DISCRETE'?")]
    [InlineData("BOOL b BOOL ^b", "already in use")]
    [InlineData("BOOL b[^]", "Expected a number")]
    [InlineData("BOOL b[^-2]", "A size must be")]
    [InlineData("BOOL ^b[100000,100000,100000,100000]", "limit of 20000000 variables")]
    [InlineData("DISCRETE x ^{3..1}", "is empty")]
    [InlineData("DISCRETE x {1^,2}", "only SPARSEBOUND")]
    [InlineData("DISCRETE x {0..^4611686018427387904}", "beyond the limit")]
    [InlineData("DISCRETE x {0..^18446744073709551617}", "beyond the limit")]
    [InlineData("DISCRETE x {^−3..3}", "'−' (U+2212)")]
    [InlineData("SPARSEBOUND x ^{}", "is empty")]
    [InlineData("ALIAS m[2,2] = [[1,2],^[3]]", "length 2 here, not 1")]
    [InlineData("**^CONSTRAINT**", "Did you mean 'CONSTRAINTS'?")]
    [InlineData("^**GADGET**", "not supported")]
    [InlineData("**TUPLELIST** ^t 9000 9000 1", "too short")]
    [InlineData("**TUPLELIST** ^t 90000 90000 1", "limit of 100000000 cells")]
    [InlineData("**TUPLELIST** t 2 2 1 2 3 ^u 1 1 1", "tuple 2 of 2 of 't'")]
    [InlineData("**TUPLELIST** t 1 1 1 ^2", "name of a tuple list")]
    [InlineData("**TUPLELIST** t 1 1 1 ^t 1 1 1", "already a tuple list")]
    [InlineData("BOOL b **SEARCH** ^VALORDER [a]", "needs a VARORDER")]
    [InlineData("BOOL b **SEARCH** VARORDER ^SFD [b]", "Did you mean 'SDF'?")]
    [InlineData("BOOL b **SEARCH** MINIMISING b ^MAXIMISING b", "already an objective")]
    public void DeclarationErrorsHaveAPlaceAndACause(string marked, string cause)
    {
        InputException error = Assert.Throws<InputException>(() => Reading.File(marked.Replace("^", "")));
        Assert.Contains(cause, error.Cause);
        Assert.StartsWith($"input:2:{marked.IndexOf('^') + 1}: ", error.Message);
    }

    [Theory]
    [InlineData("^aldiff(m)", "Did you mean 'alldiff'?")]
    [InlineData("eq(^cuont, 1)", "Did you mean 'count'?")]
    [InlineData("eq(count^)", "argument 2")]
    [InlineData("eq(count, 1^, 2)", "last argument")]
    [InlineData("eq(count, 1^.5)", "found '.'")]
    [InlineData("eq(m[0,^2], 1)", "outside 'm', whose size is [2,2]")]
    [InlineData("eq(m[0^], 1)", "2 indices")]
    [InlineData("eq(m[0,^_], 1)", "Expected a number")]
    [InlineData("eq(!^count, 1)", "can be negated")]
    [InlineData("reify(true(), ^count)", "over 0 and 1")]
    [InlineData("reifyimply(true(), ^2)", "over 0 and 1")]
    [InlineData("w-inset(count, [1, ^count])", "found a variable")]
    [InlineData("watched-or({true(), ^lexleq(m, [1])})", "have 4 and 1 items")]
    [InlineData("^weightedsumleq([1], m, 1)", "have 1 and 4 items")]
    [InlineData("^w-inrange(count, [1])", "two numbers")]
    [InlineData("^w-inintervalset(count, [3,1])", "is empty")]
    [InlineData("^alldiffmatrix([m, 1], 1)", "no square")]
    [InlineData("^frameupdate(m, m, [], [], 0)", "blocks of size 0")]
    [InlineData("table(m, ^pairs)", "length 2 does not fit")]
    [InlineData("table([count], {<1>, ^<1,2>})", "length 2 does not fit")]
    [InlineData("table(m, ^twice)", "is a short tuple list")]
    [InlineData("haggisgac([count], ^twice)", "has position 1")]
    [InlineData("haggisgac(m, ^twice)", "position 1 twice")]
    [InlineData("^difference(huge, huge, 1)", "beyond the limit")]
    public void ConstraintErrorsHaveAPlaceAndACause(string marked, string cause) => DeclarationErrorsHaveAPlaceAndACause(
        "DISCRETE count {0..5} BOOL m[2,2] BOUND huge {0..4611686018427387903} **TUPLELIST** pairs 1 2 0 0 "
        + $"**SHORTTUPLELIST** twice 1 [(1,0),(1,1)] **CONSTRAINTS** {marked}",
        cause);

    [Fact]
    public void EveryFileCutShortIsAnError()
    {
        Assert.Equal(6, MinionFile.Parse(Whole).Model.Constraints.Count);
        for (int length = 0; length < Whole.Length; length++)
            Assert.InRange(Assert.Throws<InputException>(() => MinionFile.Parse(Whole[..length])).Line, 1, 10);
    }

    [Fact]
    public void DamagedFilesGiveAModelOrALocatedError()
    {
        string[] pieces = ["", "0", "-1", "99999999999", "4611686018427387903", "_", "!", "m", "[]", ",", "[", "]", "{", "}",
            "(", ")", "#", "é"];
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 10_000; round++)
        {
            int place = random.Next(Whole.Length);
            string text = Whole.Remove(place, 1).Insert(place, pieces[random.Next(pieces.Length)]);
            if (Record.Exception(() => MinionFile.Parse(text)) is not Exception fault) continue;
            Assert.True(fault is InputException { Line: > 0, Column: > 0 }, $"{fault}\n{text}");
            refused++;
        }
        Assert.InRange(refused, 5_000, 9_999);
    }

    [Fact]
    public void ExcerptPointsAtTheFaultAndHasNoControlCharacters() => Assert.Equal(
        "   BOOL ?[2J\n        ^",
        Assert.Throws<InputException>(() => Reading.File("\tBOOL \e[2J")).Excerpt);
}
