using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Propagators.Booleans;
using Vigil.Propagators.Lanes;
using Vigil.Propagators.Small;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

/// <summary>
/// The root's networks take models too large to enumerate. So each is walked beside the general propagators, which the harness
/// has compared with enumeration, and must leave exactly their domains.
/// </summary>
public sealed class NetworkTests
{
    private const int Seeds = 120, Steps = 60;

    [Fact]
    public void SmallRulesPruneAsTheirPropagatorsDo() => Compare<SmallNetwork>(draw =>
    {
        // Each constraint holds for the planted values, so the root survives. Some reach both ends of the word.
        int top = draw.OneOf(4, 12, 63), count = draw.OneOf(6, 20, 150);
        List<(IntVar X, long Value)> planted = [];
        for (int i = 0; i < count; i++) Plant(draw.Number(0, top));
        for (int i = 0; i < count; i++) draw.Model.Add(Rule(draw.OneOf(planted), draw.OneOf(planted)));
        draw.Model.Add(draw.OneOf(planted).X != draw.OneOf(planted).X + 1 | planted[0].X == planted[0].Value);

        Constraint Rule((IntVar X, long Value) a, (IntVar X, long Value) b)
        {
            (IntVar X, long Value)[] items = [.. Draw.Many(draw.Number(3, 6), () => draw.OneOf(planted))];
            int place = draw.Number(0, items.Length - 1), total = draw.Number(0, top);
            return draw.Number(0, count > 100 && draw.OneIn(2) ? 0 : 5) switch
            {
                0 => a.X + b.X + (total - a.Value - b.Value) == Plant(total),
                1 => Max(a.X, b.X) == WithValue(Math.Max(a.Value, b.Value)),
                2 => Min(a.X, b.X) == WithValue(Math.Min(a.Value, b.Value)),
                3 => a.X + (b.Value - a.Value - draw.Number(0, 3)) <= b.X,
                4 => Element(items.Select(item => item.X), WithValue(place)) == WithValue(items[place].Value),
                _ => AllDifferent(items.DistinctBy(item => item.Value).Select(item => item.X), Consistency.Value),
            };
        }

        IntVar WithValue(long value) => (draw.OneIn(3) ? planted.Find(known => known.Value == value).X : null) ?? Plant(value);

        IntVar Plant(long value)
        {
            ValueSet domain = draw.OneIn(2) ? ValueSet.Range(0, Math.Max(top, value)) : [value, .. draw.Numbers(top, 0, top)];
            planted.Add((draw.Model.IntVar(domain), value));
            return planted[^1].X;
        }
    });

    /// <summary>Each variable of a rule takes the values at both ends of the word, or just outside it.</summary>
    [Fact]
    public void SmallRulesHoldAtTheEndsOfTheWord() => Compare<SmallNetwork>(draw =>
    {
        for (int i = 0; i < 3; i++)
        {
            (IntVar x, IntVar y, IntVar z) = (Ends(), Ends(), Ends());
            int offset = draw.OneOf(-64, -63, -62, -1, 0, 1, 62, 63);
            draw.Model.Add(draw.Number(0, 4) switch
            {
                0 => x + offset <= y,
                1 => x + y + offset <= z & x + y + offset + draw.OneOf(0, 0, 1) >= z,
                2 => Max(x, y) == z,
                3 => Min(x, y) == z,
                _ => Element(Draw.Many(draw.Number(63, 65), () => draw.OneOf<IntExpr>(x, y, 0, 63)), Ends()) == z,
            });
        }

        IntVar Ends() => draw.Model.IntVar(draw.OneIn(12) ? draw.OneOf<ValueSet>([-1, 0, 62], [1, 63, 64]) : [0, 1, 2, 62, 63]);
    });

    /// <summary>Diagonals turn their words. A count of over 32 words, or that repeats a variable, must not get lanes.</summary>
    [Fact]
    public void LanesTakeOnlyTheCountsThatFit() => Compare<LaneNetwork>(draw =>
    {
        // A diagonal's variables are made in a row, so that a run of decisions falls within it.
        (int height, int turn) = (draw.OneOf(3, 3, 4, 4, 32, 34), draw.OneOf(1, 7, 63));
        Constraint[][] diagonals = Draw.Many(64, () => draw.Model.IntVars(height, 0, 1).Select(x => x == 1).ToArray());
        for (int k = 0; k < height; k++) draw.Model.Add(AtLeast(draw.Number(50, 60), Row(k, cycle: 64)));
        int count = draw.OneOf(1, 2, height - 1);
        foreach (Constraint[] diagonal in diagonals[..48]) draw.Model.Add(AtLeast(count, diagonal));
        if (draw.OneIn(4)) draw.Model.Add(AtLeast(63, Row(0, cycle: 56)));

        Constraint[] Row(int k, int cycle) => [.. Enumerable.Range(turn * k, 64).Select(i => diagonals[i % cycle][k])];
    });

    [Fact]
    public void LanesPruneAsClausesAndCountsDo() => Compare<LaneNetwork>(draw => Matrix(draw, draw.OneOf(63, 64, 120, 190), 1));

    [Fact]
    public void ScatteredClausesAndCountsPruneAsTreesDo() => Compare<BooleanNetwork>(draw => Matrix(draw, 23, draw.Number(2, 9)));

    /// <summary>The general element is not woken for a value that only the item had, so one pass must finish the job.</summary>
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AChosenItemsBoundThatSkipsAHoleReachesTheResult(bool keepsApart)
    {
        var model = new Model();
        IntVar item = model.IntVar(0, 4), index = model.IntVar(0, 1), result = model.IntVar(1, 4);
        model.Add(Element([item, model.IntVar(0, 4)], index) == result);
        Store store = Root(model, keepsApart);

        Assert.True(Descend(store, [Atom.NotEqual(Compiler.VariableOf(item), 1)]));
        Assert.True(Descend(store, [Atom.Equal(Compiler.VariableOf(index), 0)]));
        Assert.Equal(2, store.Min(Compiler.VariableOf(result)));
    }

    /// <summary>Booleans in rows, with gates between rows and counts along rows and columns.</summary>
    private static void Matrix(Draw draw, int width, int stride)
    {
        Model model = draw.Model;
        int height = draw.OneOf(2, 3, 5, 9, 32), low = draw.Number(-1, 1);
        List<Constraint[]> rows = [.. Draw.Many(height, Row)];
        foreach (Constraint[] row in rows) Count(row, draw.Number(width / 4, width - 1));
        int inColumn = draw.Number(1, height - 1);
        for (int i = 0; i < width; i++) Count([.. rows.Select(row => row[i])], inColumn);
        for (int gates = draw.Number(1, 6); gates > 0; gates--)
        {
            // The rows differ, since clauses see more than a tree does of a gate that repeats a variable.
            int first = draw.Number(0, height - 1), second = (first + draw.Number(1, height - 1)) % height;
            (Constraint[] left, Constraint[] right, Constraint[] result) = (rows[first], rows[second], Row());
            (int shift, bool isNegated) = (draw.OneOf(0, 0, 1, 17), draw.OneIn(2));
            for (int i = 0; i < width; i++)
            {
                Constraint other = right[((stride * i) + shift) % width];
                model.Add(result[i].Iff(left[i] & (isNegated ? !other : other)));
            }
            Count(result, draw.Number(2, width / 2));
        }

        // What is fixed afterwards leaves constants in the constraints, and a chain feeds in events one by one.
        for (int i = draw.OneOf(0, 1, 4); i > 0; i--) model.Add(draw.OneOf(model.Variables) == low + draw.Number(0, 1));
        model.Add(LexLessOrEqual(model.Variables.Take(width), model.Variables.Skip(width).Take(width)));

        Constraint[] Row() => [.. model.IntVars(width, low, low + 1).Select(x => x == low)];

        void Count(Constraint[] literals, int count)
        {
            model.Add(AtLeast(count, literals));
            if (count % 3 != 0) model.Add(AtMost(count + 1, literals));
        }
    }

    private static void Compare<TNetwork>(Action<Draw> build) where TNetwork : Propagator
    {
        int walks = 0, inNetwork = 0, failures = 0;
        Trials.Run(Seeds, _ => true, (draw, _) =>
        {
            build(draw);
            (Store fast, Store plain) = (Root(draw.Model, keepsApart: false), Root(draw.Model, keepsApart: true));
            Assert.Equal(plain is null, fast is null);
            walks++;
            if (fast is null) return;
            inNetwork += fast.Propagators.ToArray().Count(propagator => propagator is TNetwork);
            failures += WalkBoth(draw, fast, plain);
        });
        Assert.InRange(inNetwork, walks / 3, walks);
        Assert.InRange(failures, walks, int.MaxValue);
    }

    private static Store Root(Model model, bool keepsApart)
    {
        var store = new Store();
        var compiler = new Compiler(model, store);
        compiler.Root.KeepsApart = keepsApart;

        // All is translated first, as what a formula becomes depends on what earlier ones have fixed.
        foreach (Formula formula in model.Constraints.Select(c => compiler.Translate(c, isPosted: true)).ToArray())
            compiler.Post(formula);
        return compiler.Finish() && store.Propagate() ? store : null;
    }

    /// <returns>The number of failures.</returns>
    private static int WalkBoth(Draw draw, Store fast, Store plain)
    {
        int[] variables = [.. draw.Model.Variables.Select(Compiler.VariableOf)];
        int failures = 0;
        for (int step = 0; step < Steps; step++)
        {
            Assert.Equal(variables.Select(x => plain.Of(x).Bits), variables.Select(x => fast.Of(x).Bits));
            Assert.Equal(Enumerable.Range(0, fast.VariableCount).Count(x => !fast.IsFixed(x)), fast.UnfixedCount);
            int[] open = Array.FindAll(variables, x => !plain.IsFixed(x));
            if (open.Length == 0 && plain.Level == 0) break;

            int first = draw.Number(0, Math.Max(0, open.Length - 1));
            var kind = (AtomKind)draw.Number(0, 3);
            Atom[] decisions = [.. open.Skip(first).Take(draw.OneOf(1, 1, 2, 10, 40)).Select(x => new Atom(x, kind, ValueOf(x)))];
            bool survives = Descend(plain, decisions);
            Assert.Equal(survives, Descend(fast, decisions));
            failures += survives ? 0 : 1;
            if (survives && open.Length > 0 && !draw.OneIn(8)) continue;
            int level = draw.OneIn(4) ? draw.Number(0, plain.Level - 1) : plain.Level - 1;
            plain.BacktrackTo(level);
            fast.BacktrackTo(level);
        }
        return failures;

        long ValueOf(int x) => plain.Next(x, draw.Number((int)plain.Min(x), (int)plain.Max(x)));
    }

    private static bool Descend(Store store, Atom[] decisions)
    {
        store.PushLevel();
        return Array.TrueForAll(decisions, store.Decide) && store.Propagate();
    }
}
