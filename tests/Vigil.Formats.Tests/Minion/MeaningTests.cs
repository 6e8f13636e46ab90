using Vigil.Formats.Minion;

namespace Vigil.Formats.Tests.Minion;

/// <summary>Compares each constraint of the file format with its meaning in plain C#, on all assignments.</summary>
public class MeaningTests
{
    private const string Declarations = """
        DISCRETE x {-3..3} BOUND y {-2..3} SPARSEBOUND z {-2,-1,0,1,2,4} BOOL b
        **TUPLELIST** pairs 3 2  0 1  2 2  9 1   none 0 2
        **SHORTTUPLELIST** short 2 [(0,1),(2,2)] [(1,-1)]   wide 1 [(0,1),(0,3),(1,0)]
        """;

    private static readonly Dictionary<string, Func<int, int, int, int, bool>> Meanings = new()
    {
        ["true()"] = (x, y, z, b) => true,
        ["false()"] = (x, y, z, b) => false,
        ["watched-and({eq(x,y), diseq(y,z)})"] = (x, y, z, b) => x == y && y != z,
        ["watched-and({})"] = (x, y, z, b) => true,
        ["watched-or({eq(x,y), eq(y,z)}); watched-or[gac]({eq(x,y), eq(y,z)})"] = (x, y, z, b) => x == y || y == z,
        ["watched-or({})"] = (x, y, z, b) => false,
        ["watched-or({watched-and({eq(x,1), eq(y,1)}), watched-and({eq(x,2), eq(z,2)})})"] =
            (x, y, z, b) => (x, y) == (1, 1) || (x, z) == (2, 2),
        ["watched-xor({eq(x,y), eq(y,z), eq(b,1)})"] = (x, y, z, b) => (x == y) ^ (y == z) ^ (b == 1),
        ["watched-atleast({eq(x,y), eq(y,z), eq(b,1)}, 2)"] = (x, y, z, b) => Holding(x == y, y == z, b == 1) >= 2,
        ["reify(eq(x,y), b); __reify_eq(x,y,b); __reify_diseq(x,y,!b)"] = (x, y, z, b) => (x == y) == (b == 1),
        ["__reify_minuseq(x,y,b)"] = (x, y, z, b) => (x == -y) == (b == 1),
        ["reifyimply(eq(x,y), !b); reifyimply-quick(eq(x,y), !b)"] = (x, y, z, b) => b == 1 || x == y,
        ["eq(x,y); gaceq(x,y); check[assign](eq(x,y)); check[gsa](eq(x,y)); forwardchecking(eq(x,y))"] = (x, y, z, b) => x == y,
        ["diseq(x,y); watchneq(x,y); reify(eq(x,y), 0)"] = (x, y, z, b) => x != y,
        ["w-literal(x,-1)"] = (x, y, z, b) => x == -1,
        ["w-notliteral(y,1)"] = (x, y, z, b) => y != 1,
        ["w-inset(y,[2,-1,2])"] = (x, y, z, b) => y is -1 or 2,
        ["w-notinset(y,[-1,2])"] = (x, y, z, b) => y is not (-1 or 2),
        ["w-inrange(x,[-1,2]); w-inintervalset(x,[1,2,-1,0])"] = (x, y, z, b) => x is >= -1 and <= 2,
        ["w-notinrange(x,[-1,2]); w-inintervalset(x,[-9,-2,3,3])"] = (x, y, z, b) => x is < -1 or > 2,
        ["watchless(x,y)"] = (x, y, z, b) => x < y,
        ["ineq(x,y,-2)"] = (x, y, z, b) => x <= y - 2,
        ["minuseq(x,y)"] = (x, y, z, b) => x == -y,
        ["abs(x,y)"] = (x, y, z, b) => x == Math.Abs(y),
        ["difference(x,y,z)"] = (x, y, z, b) => z == Math.Abs(x - y),
        ["product(x,y,z)"] = (x, y, z, b) => z == x * y,
        ["div(x,y,z)"] = (x, y, z, b) => y != 0 && z == Floor(x, y),
        ["div_undefzero(x,y,z)"] = (x, y, z, b) => z == (y == 0 ? 0 : Floor(x, y)),
        ["modulo(x,y,z)"] = (x, y, z, b) => y != 0 && z == x - (y * Floor(x, y)),
        ["modulo_undefzero(x,y,z)"] = (x, y, z, b) => z == (y == 0 ? 0 : x - (y * Floor(x, y))),
        ["pow(x,y,z)"] = (x, y, z, b) => z == Math.Pow(x, y),
        ["min([x,y,b],z)"] = (x, y, z, b) => z == Math.Min(Math.Min(x, y), b),
        ["max([x,y,b],z)"] = (x, y, z, b) => z == Math.Max(Math.Max(x, y), b),
        ["sumleq([x,y,!b],z)"] = (x, y, z, b) => x + y + 1 - b <= z,
        ["sumgeq([x,y,2],z)"] = (x, y, z, b) => x + y + 2 >= z,
        ["watchsumleq([x,b],1)"] = (x, y, z, b) => x + b <= 1,
        ["watchsumgeq([x,b],1)"] = (x, y, z, b) => x + b >= 1,
        ["weightedsumleq([2,-3],[x,y],z)"] = (x, y, z, b) => (2 * x) - (3 * y) <= z,
        ["weightedsumgeq([2,-3],[x,y],z)"] = (x, y, z, b) => (2 * x) - (3 * y) >= z,
        ["element([y,2],x,z); watchelement([y,2],x,z)"] = (x, y, z, b) => x is 0 or 1 && z == (x == 0 ? y : 2),
        ["element_one([y,2],x,z); watchelement_one([y,2],x,z)"] = (x, y, z, b) => x is 1 or 2 && z == (x == 1 ? y : 2),
        ["element_undefzero([y,2],x,z); watchelement_undefzero([y,2],x,z)"] = (x, y, z, b) => z == (x == 0 ? y : x == 1 ? 2 : 0),
        ["watchelement_one_undefzero([y,2],x,z)"] = (x, y, z, b) => z == (x == 1 ? y : x == 2 ? 2 : 0),
        ["alldiff([x,y,z]); gacalldiff([x,y,z])"] = (x, y, z, b) => x != y && y != z && x != z,
        ["alldiffmatrix([x,y,z,b],1)"] =
            (x, y, z, b) => (x == 1, y == 1, z == 1, b == 1) is (true, false, false, true) or (false, true, true, false),
        ["gcc([x,y],[1,2],[z,b]); gccweak([x,y],[1,2],[z,b])"] =
            (x, y, z, b) => z == Holding(x == 1, y == 1) && b == Holding(x == 2, y == 2),
        ["occurrence([x,y],2,z)"] = (x, y, z, b) => z == Holding(x == 2, y == 2),
        ["occurrenceleq([x,y,z],2,1)"] = (x, y, z, b) => Holding(x == 2, y == 2, z == 2) <= 1,
        ["occurrencegeq([x,y,z],2,1)"] = (x, y, z, b) => Holding(x == 2, y == 2, z == 2) >= 1,
        ["nvalueleq([x,y,b],z)"] = (x, y, z, b) => new[] { x, y, b }.Distinct().Count() <= z,
        ["nvaluegeq([x,y,b],z)"] = (x, y, z, b) => new[] { x, y, b }.Distinct().Count() >= z,
        ["litsumgeq([x,y,z],[1,2,4],2)"] = (x, y, z, b) => Holding(x == 1, y == 2, z == 4) >= 2,
        ["lexleq([x,y],[z,b]); lexleq[quick]([x,y],[z,b]); lexleq[rv]([x,y],[z,b])"] =
            (x, y, z, b) => (x, y).CompareTo((z, b)) <= 0,
        ["lexless([x,y],[z,b]); lexless[quick]([x,y],[z,b]); lexless[rv]([x,y],[z,b])"] =
            (x, y, z, b) => (x, y).CompareTo((z, b)) < 0,
        ["watchvecneq([x,y],[z,b])"] = (x, y, z, b) => (x, y) != (z, b),
        ["watchvecexists_less([x,y],[z,b])"] = (x, y, z, b) => x < z || y < b,
        ["hamming([x,y,z],[z,b,1],2)"] = (x, y, z, b) => Holding(x != z, y != b, z != 1) >= 2,
        ["not-hamming([x,y,z],[z,b,1],2)"] = (x, y, z, b) => Holding(x != z, y != b, z != 1) < 2,
        ["frameupdate([0,1,2],[z,b,2],[x],[y],1)"] = (x, y, z, b) =>
            x is >= 1 and <= 3 && y is >= 1 and <= 3 && Without([0, 1, 2], x).SequenceEqual(Without([z, b, 2], y)),
        ["frameupdate([0,1,2,0],[z,b,9,9],[x],[2],2)"] = (x, y, z, b) => x >= 1 && (z, b) == (x == 1 ? (2, 0) : (0, 1)),
        ["table([x,y],pairs); gacschema([x,y],pairs); lighttable([x,y],pairs); mddc([x,y],pairs); str2plus([x,y],pairs)"] =
            (x, y, z, b) => (x, y) is (0, 1) or (2, 2),
        ["table([x,y],{<0,1>,<2,2>}); haggisgac([x,y],pairs)"] = (x, y, z, b) => (x, y) is (0, 1) or (2, 2),
        ["negativetable([x,y],pairs); negativemddc([x,y],pairs)"] = (x, y, z, b) => (x, y) is not ((0, 1) or (2, 2)),
        ["table([x,y],none); table([x],{})"] = (x, y, z, b) => false,
        ["negativetable([x,y],none)"] = (x, y, z, b) => true,
        ["haggisgac([x,y,z],short); haggisgac-stable([x,y,z],short); shortstr2([x,y,z],short)"] =
            (x, y, z, b) => (x, z) == (1, 2) || y == -1,
        ["shortctuplestr2([x,y,z],wide)"] = (x, y, z, b) => x is 1 or 3 && y == 0,
    };

    public static TheoryData<string> Texts => [.. Meanings.Keys];

    [Theory]
    [MemberData(nameof(Texts))]
    public void ConstraintAndItsNegationHaveTheirMeaning(string texts)
    {
        foreach (string text in texts.Split("; "))
        {
            Assert.Equal(Enumerate(texts, holds: true), Solve(text));
            Assert.Equal(Enumerate(texts, holds: false), Solve($"reify({text}, 0)"));
        }
    }

    [Fact]
    public void EveryNameHasAMeaningHere() => Assert.Empty(ConstraintSyntax.ByName.Keys.Except(
        Meanings.Keys.SelectMany(key => key.Split("; ")).Select(text => text.Split('(')[0])));

    private static List<string> Solve(string constraint) =>
        Reading.Solutions(Reading.File($"{Declarations} **CONSTRAINTS** {constraint}"));

    private static IEnumerable<string> Enumerate(string key, bool holds) =>
        from x in Enumerable.Range(-3, 7)
        from y in Enumerable.Range(-2, 6)
        from z in new[] { -2, -1, 0, 1, 2, 4 }
        from b in new[] { 0, 1 }
        where Meanings[key](x, y, z, b) == holds
        select $"{x} {y} {z} {b}";

    private static int Holding(params bool[] conditions) => conditions.Count(condition => condition);

    private static int Floor(int dividend, int divisor) => (int)Math.Floor((double)dividend / divisor);

    private static IEnumerable<int> Without(int[] items, int number) => items.Where((_, index) => index + 1 != number);
}
