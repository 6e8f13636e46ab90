using static Vigil.Constraints;

namespace Vigil.Formats.Minion;

/// <summary>
/// What each of Minion's constraints means. An entry reads its arguments from left to right, as C# evaluates them.
/// </summary>
internal static class ConstraintSyntax
{
    public static readonly Dictionary<string, Func<ConstraintReader, Constraint>> ByName = new()
    {
        // Connectives.
        ["true"] = _ => true,
        ["false"] = _ => false,
        ["watched-and"] = read => And(read.Children()),
        ["watched-or"] = read => Or(read.Children()),
        ["watched-or[gac]"] = read => ConstructiveOr(read.Children()),
        ["watched-xor"] = read => Xor(read.Children()),
        ["watched-atleast"] = read => AtLeastOf(read.Children(), read.Number()),
        ["reify"] = read => read.Child().Iff(read.Control()),
        ["reifyimply"] = read => ImpliedBy(read.Child(), read.Control()),
        ["reifyimply-quick"] = read => ImpliedBy(read.Child(), read.Control()),
        ["check[assign]"] = read => read.Child(),
        ["check[gsa]"] = read => read.Child(),
        ["forwardchecking"] = read => read.Child(),

        // One variable.
        ["w-literal"] = read => read.Var() == read.Constant(),
        ["w-notliteral"] = read => read.Var() != read.Constant(),
        ["w-inset"] = read => read.Var().In(ValueSet.Of(read.Numbers())),
        ["w-notinset"] = read => !read.Var().In(ValueSet.Of(read.Numbers())),
        ["w-inrange"] = read => read.Var().In(Range(read)),
        ["w-notinrange"] = read => !read.Var().In(Range(read)),
        ["w-inintervalset"] = read => read.Var().In(Intervals(read)),

        // Two variables.
        ["eq"] = read => read.Var() == read.Var(),
        ["gaceq"] = read => read.Var() == read.Var(),
        ["diseq"] = read => read.Var() != read.Var(),
        ["watchneq"] = read => read.Var() != read.Var(),
        ["watchless"] = read => read.Var() < read.Var(),
        ["ineq"] = read => read.Var() <= read.Var() + read.Constant(),
        ["minuseq"] = read => read.Var() == -read.Var(),
        ["abs"] = read => read.Var() == Abs(read.Var()),
        ["__reify_eq"] = read => (read.Var() == read.Var()).Iff(read.Control()),
        ["__reify_diseq"] = read => (read.Var() != read.Var()).Iff(read.Control()),
        ["__reify_minuseq"] = read => (read.Var() == -read.Var()).Iff(read.Control()),

        // Arithmetic.
        ["difference"] = read => Gives(Abs(read.Var() - read.Var()), read.Var()),
        ["product"] = read => Gives(read.Var() * read.Var(), read.Var()),
        ["div"] = read => Gives(FloorDiv(read.Var(), read.Var()), read.Var()),
        ["div_undefzero"] = read => Gives(OrZero(FloorDiv(read.Var(), read.Var())), read.Var()),
        ["modulo"] = read => Gives(FloorMod(read.Var(), read.Var()), read.Var()),
        ["modulo_undefzero"] = read => Gives(OrZero(FloorMod(read.Var(), read.Var())), read.Var()),
        ["pow"] = read => Gives(Pow(read.Var(), read.Var()), read.Var()),
        ["min"] = read => Gives(Min(read.List()), read.Var()),
        ["max"] = read => Gives(Max(read.List()), read.Var()),

        // Sums.
        ["sumleq"] = read => Sum(read.List()) <= read.Var(),
        ["sumgeq"] = read => Sum(read.List()) >= read.Var(),
        ["watchsumleq"] = read => Sum(read.List()) <= read.Constant(),
        ["watchsumgeq"] = read => Sum(read.List()) >= read.Constant(),
        ["weightedsumleq"] = read => WeightedSum(read) <= read.Var(),
        ["weightedsumgeq"] = read => WeightedSum(read) >= read.Var(),

        // Elements.
        ["element"] = read => Gives(FromZero(read), read.Var()),
        ["element_one"] = read => Gives(FromOne(read), read.Var()),
        ["element_undefzero"] = read => Gives(OrZero(FromZero(read)), read.Var()),
        ["watchelement"] = read => Gives(FromZero(read), read.Var()),
        ["watchelement_one"] = read => Gives(FromOne(read), read.Var()),
        ["watchelement_undefzero"] = read => Gives(OrZero(FromZero(read)), read.Var()),
        ["watchelement_one_undefzero"] = read => Gives(OrZero(FromOne(read)), read.Var()),

        // Counting.
        ["alldiff"] = read => AllDifferent(read.List(), Consistency.Value),
        ["gacalldiff"] = read => AllDifferent(read.List(), Consistency.Domain),
        ["alldiffmatrix"] = read => OncePerRowAndColumn(Square(read), read.Number()),
        ["gcc"] = read => Cardinalities(read, Consistency.Domain),
        ["gccweak"] = read => Cardinalities(read, Consistency.Value),
        ["occurrence"] = read => Gives(Count(read.List(), read.Constant()), read.Var()),
        ["occurrenceleq"] = read => Count(read.List(), read.Constant()) <= read.Constant(),
        ["occurrencegeq"] = read => Count(read.List(), read.Constant()) >= read.Constant(),
        ["nvalueleq"] = read => CountDistinct(read.List()) <= read.Var(),
        ["nvaluegeq"] = read => CountDistinct(read.List()) >= read.Var(),
        ["litsumgeq"] = read => AtLeastOf(Literals(read), read.Number()),

        // Two lists.
        ["lexleq"] = read => Lex(read, strict: false, Consistency.Default),
        ["lexleq[quick]"] = read => Lex(read, strict: false, Consistency.Default),
        ["lexleq[rv]"] = read => Lex(read, strict: false, Consistency.Domain),
        ["lexless"] = read => Lex(read, strict: true, Consistency.Default),
        ["lexless[quick]"] = read => Lex(read, strict: true, Consistency.Default),
        ["lexless[rv]"] = read => Lex(read, strict: true, Consistency.Domain),
        ["watchvecneq"] = read => Or(Pairwise(read, (x, y) => x != y)),
        ["watchvecexists_less"] = read => Or(Pairwise(read, (x, y) => x < y)),
        ["hamming"] = read => AtLeastOf(Pairwise(read, (x, y) => x != y), read.Number()),
        ["not-hamming"] = read => FewerFail(Pairwise(read, (x, y) => x == y), read.Number()),
        ["frameupdate"] = FrameUpdate.Read,

        // Tables.
        ["table"] = read => read.Table(),
        ["gacschema"] = read => read.Table(),
        ["lighttable"] = read => read.Table(),
        ["mddc"] = read => read.Table(),
        ["str2plus"] = read => read.Table(),
        ["negativetable"] = read => !read.Table(),
        ["negativemddc"] = read => !read.Table(),
        ["haggisgac"] = read => read.ShortTable(allowRepeats: false),
        ["haggisgac-stable"] = read => read.ShortTable(allowRepeats: false),
        ["shortstr2"] = read => read.ShortTable(allowRepeats: false),
        ["shortctuplestr2"] = read => read.ShortTable(allowRepeats: true),
    };

    private static Constraint Gives(IntExpr function, IntExpr result) => result == function;

    private static Constraint ImpliedBy(Constraint consequence, Constraint condition) => condition.Implies(consequence);

    private static Constraint AtLeastOf(IEnumerable<Constraint> children, long count) => AtLeast(count, children);

    /// <summary>Fewer than <paramref name="count"/> of the children are false.</summary>
    private static Constraint FewerFail(Constraint[] children, long count) =>
        AtLeast(children.Length + 1 - Math.Max(0, count), children);

    private static IntExpr FromZero(ConstraintReader read) => Element(read.List(), read.Var());

    private static IntExpr FromOne(ConstraintReader read) => Element(read.List(), read.Var() - read.Constant(1));

    private static ValueSet Range(ConstraintReader read) =>
        read.Numbers() is [long min, long max]
            ? ValueSet.Range(min, max)
            : throw read.Error("A range needs exactly two numbers.");

    private static ValueSet Intervals(ConstraintReader read)
    {
        List<long> ends = read.Numbers();
        if (ends.Count % 2 != 0) throw read.Error("Intervals need an even count of numbers: the two ends of each.");
        var intervals = new (long Min, long Max)[ends.Count / 2];
        for (int i = 0; i < intervals.Length; i++)
        {
            (long min, long max) = intervals[i] = (ends[2 * i], ends[(2 * i) + 1]);
            if (min > max) throw read.Error($"The interval {min}..{max} is empty.");
        }
        return ValueSet.OfRanges(intervals);
    }

    private static IntExpr WeightedSum(ConstraintReader read)
    {
        (List<long> weights, List<IntExpr> items) = (read.Numbers(), read.List());
        read.RequireSameLength(weights.Count, items.Count);
        return Sum(weights, items);
    }

    private static IEnumerable<IntExpr[]> Square(ConstraintReader read)
    {
        List<IntExpr> cells = read.List();
        int size = (int)Math.Sqrt(cells.Count);
        return size * size == cells.Count
            ? cells.Chunk(Math.Max(1, size))
            : throw read.Error($"{cells.Count} items make no square matrix.");
    }

    private static Constraint Cardinalities(ConstraintReader read, Consistency consistency)
    {
        (List<IntExpr> items, List<long> values, List<IntExpr> counts) = (read.List(), read.Numbers(), read.List());
        read.RequireSameLength(values.Count, counts.Count);
        return GlobalCardinality(items, values, counts, consistency);
    }

    private static IEnumerable<Constraint> Literals(ConstraintReader read)
    {
        (List<IntExpr> items, List<long> values) = (read.List(), read.Numbers());
        read.RequireSameLength(items.Count, values.Count);
        return items.Zip(values, (item, value) => item == read.Constant(value));
    }

    private static Constraint Lex(ConstraintReader read, bool strict, Consistency consistency)
    {
        (List<IntExpr> left, List<IntExpr> right) = read.TwoLists();
        return strict ? LexLess(left, right, consistency) : LexLessOrEqual(left, right, consistency);
    }

    private static Constraint[] Pairwise(ConstraintReader read, Func<IntExpr, IntExpr, Constraint> compare)
    {
        (List<IntExpr> left, List<IntExpr> right) = read.TwoLists();
        var comparisons = new Constraint[left.Count];
        for (int i = 0; i < comparisons.Length; i++) comparisons[i] = compare(left[i], right[i]);
        return comparisons;
    }
}
