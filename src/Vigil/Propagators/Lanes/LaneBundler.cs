using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Sets;
using static Vigil.Propagators.Lanes.LaneLayout;

namespace Vigil.Propagators.Lanes;

/// <summary>In these lanes of a word, a true literal leaves a clause with only two others. The second may be false.</summary>
internal readonly record struct Remainders(ulong Lanes, TurnedWord First, TurnedWord Second);

/// <summary>Merges clauses and counts that differ only in their lane, and gives up if too few do.</summary>
internal sealed class LaneBundler
{
    /// <summary>With fewer lanes in use, on average, reading a word's bundles takes longer than a literal's own list.</summary>
    private const int FewestLanes = 24;

    /// <summary>While constraints are added, so many entries may be waiting for their lanes to fill.</summary>
    private const int Credit = 4096;

    /// <summary>A count is a row if it has at least this many literals to a word.</summary>
    private const int FewestInRow = 4;

    private readonly Dictionary<(int Word, TurnedWord First, TurnedWord Second), ulong> _remainders = [];
    private readonly Dictionary<int, Dictionary<TurnedWord[], ulong>> _columnsBySlack = [];
    private readonly List<LaneCount> _rows = [];

    /// <summary>The entries in the words' lists, and the literals that they stand for.</summary>
    private long _entries, _literals;

    private LaneBundler(int variables, List<(int, int, int)> clauses, IEnumerable<int[]> counts)
    {
        Degrees = new int[variables];
        foreach ((int a, int b, int c) in clauses) Count(a, b, c);
        foreach (int[] count in counts) Count(count);
        Degrees[Domains.Zero] = 0;
        Layout = new LaneLayout(Degrees, counts);

        void Count(params ReadOnlySpan<int> literals)
        {
            foreach (int literal in literals) Degrees[literal >> 1]++;
        }
    }

    /// <summary>For each variable, its number of constraints.</summary>
    public int[] Degrees { get; }

    public LaneLayout Layout { get; }

    /// <param name="variables">The number of variables.</param>
    /// <param name="clauses">Clauses of three literals, which are constant or on different variables.</param>
    /// <param name="counts">Literals of which some must hold.</param>
    public static LaneBundler? Of(int variables, List<(int, int, int)> clauses, List<(int AtLeast, int[] Literals)> counts)
    {
        var bundler = new LaneBundler(variables, clauses, counts.Select(count => count.Literals));
        bool areAdded = clauses.TrueForAll(bundler.TryAddClause) && counts.TrueForAll(bundler.TryAddCount);
        return areAdded && bundler.Pays(credit: 0) ? bundler : null;
    }

    /// <summary>For each word, the clauses that its true literals shorten.</summary>
    public Runs<Remainders> Clauses() => Runs<Remainders>.Gather(Layout.Words, runs =>
    {
        foreach (((int word, TurnedWord first, TurnedWord second), ulong lanes) in _remainders)
            runs.Add(word, new Remainders(lanes, first, second));
    });

    public LaneCount[] Counts() =>
    [
        .. _rows,
        .. _columnsBySlack.SelectMany(alike => alike.Value.Select(shape => new ColumnCounts(shape.Key, alike.Key, shape.Value))),
    ];

    private bool TryAddClause((int A, int B, int C) clause)
    {
        if (clause.A == True || clause.B == True || clause.C == True) return true;
        if (clause.A == False) clause = (clause.B, clause.C, False);
        if (clause.B == False) clause = (clause.A, clause.C, False);
        if (clause.A == False || clause.B == False) return TryAddCount((1, [clause.A, clause.B]));

        (Place a, Place b, Place c) = (Layout.PlaceOf(clause.A), Layout.PlaceOf(clause.B), Layout.PlaceOf(clause.C));
        AddRemainder(a, b, c);
        AddRemainder(b, a, c);
        if (clause.C != False) AddRemainder(c, a, b);
        return Pays(Credit);
    }

    private void AddRemainder(Place falsified, Place first, Place second)
    {
        var shape = (falsified.Word ^ 1, TurnedWord.Of(first, falsified.Lane), TurnedWord.Of(second, falsified.Lane));
        CollectionsMarshal.GetValueRefOrAddDefault(_remainders, shape, out bool isKnown) |= 1UL << falsified.Lane;
        Charge(entries: isKnown ? 0 : 1, literals: 1);
    }

    private bool TryAddCount((int AtLeast, int[] Literals) count)
    {
        int[] open = Array.FindAll(count.Literals, literal => literal is not (True or False));
        int slack = open.Length + count.Literals.AsSpan().Count(True) - count.AtLeast;
        if (slack >= open.Length) return true;
        if (slack < 0) return TryAddColumn([Layout.PlaceOf(False)], slack: 0);
        if (open.DistinctBy(literal => literal >> 1).Count() < open.Length) return false;

        Place[] places = Array.ConvertAll(open, Layout.PlaceOf);
        (int Word, ulong Lanes)[] parts =
        [
            .. places.AggregateBy(place => place.Word, 0UL, (lanes, place) => lanes | (1UL << place.Lane))
                .Select(part => (part.Key, part.Value)),
        ];
        if (FewestInRow * parts.Length > places.Length) return TryAddColumn(places, slack);
        _rows.Add(new RowCount(parts, slack));
        Charge(parts.Length, places.Length);
        return parts.Length <= LaneCount.MostWords && Pays(Credit);
    }

    private bool TryAddColumn(Place[] places, int slack)
    {
        int lane = places[0].Lane;
        Dictionary<TurnedWord[], ulong> columns =
            CollectionsMarshal.GetValueRefOrAddDefault(_columnsBySlack, slack, out _) ??= new(new SameItems<TurnedWord>());
        TurnedWord[] shape = Array.ConvertAll(places, place => TurnedWord.Of(place, lane));
        CollectionsMarshal.GetValueRefOrAddDefault(columns, shape, out bool isKnown) |= 1UL << lane;
        Charge(isKnown ? 0 : places.Length, places.Length);
        return places.Length <= LaneCount.MostWords && Pays(Credit);
    }

    private void Charge(int entries, int literals) => (_entries, _literals) = (_entries + entries, _literals + literals);

    private bool Pays(int credit) => _entries <= credit + (_literals / FewestLanes);
}
