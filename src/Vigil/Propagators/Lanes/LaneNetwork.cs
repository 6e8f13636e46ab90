using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Lanes;

/// <summary>
/// The root's short clauses and counts over two-valued variables, where they repeat along the rows of a matrix. Unit propagation
/// for search without learning, on 64 literals at a time. The store hears of the inferences only if they reach a fixed point.
/// </summary>
internal sealed class LaneNetwork : RootPropagator
{
    /// <summary>A word of events costs no more than one, so they may gather. But then a failure is found later.</summary>
    private const int Patience = 32;

    private readonly int[] _degrees;
    private readonly LaneLayout _layout;
    private readonly LaneTruth _truth;
    private readonly LaneCount[] _counts;

    /// <summary>For each word, the clauses and counts in which its true literals make one false.</summary>
    private readonly Runs<Remainders> _shortened;
    private readonly Runs<(ulong Lanes, int Count)> _lowered;
    private MaskQueue _dueCounts;

    /// <summary>The true literals that have been followed up, and the cell that says how many entries stand.</summary>
    private Pile<(int Word, ulong Lanes)> _trail = new();
    private readonly int _standing;

    private readonly int[] _inferred;
    private int _culprit;

    /// <param name="store">A store at the root's fixed point.</param>
    /// <param name="bundles">The constraints.</param>
    public LaneNetwork(Store store, LaneBundler bundles) : base(store)
    {
        (_degrees, _layout, _shortened, _counts) = (bundles.Degrees, bundles.Layout, bundles.Clauses(), bundles.Counts());
        (_truth, _dueCounts, _standing) = (new LaneTruth(_layout.Words), new MaskQueue(_counts.Length), store.NewCell(0));
        _inferred = new int[_degrees.Length];
        _lowered = Runs<(ulong, int)>.Gather(_layout.Words, runs =>
        {
            foreach ((int index, LaneCount count) in _counts.Index())
            {
                foreach ((int word, ulong lanes) in count.Parts) runs.Add(word ^ 1, (lanes, index));
            }
        });
    }

    public override IEnumerable<int> Variables => Occurrences;

    public override IEnumerable<int> Occurrences => _degrees.SelectMany((degree, x) => Enumerable.Repeat(x, degree));

    public override ReadOnlySpan<int> CulpritScope => new(in _culprit);

    public override bool Activate(Store store)
    {
        store.ReadEventsWith(this, Patience);
        _truth.MakeTrue(LaneLayout.True, ~0UL);
        for (int count = 0; count < _counts.Length; count++) _dueCounts.Add(count, ~0UL);
        return Propagate(store);
    }

    public override bool Propagate(Store store)
    {
        int standing = (int)store.Cell(_standing);
        while (_trail.Count > standing) _truth.Retract(_trail.Pop());
        foreach (ref readonly Domain old in store.ReadEvents())
        {
            // Any change fixes a variable that has a lane.
            if (!_layout.Has(old.Owner)) continue;
            (int word, int lane) = _layout.PlaceOf((2 * old.Owner) + (store.Min(old.Owner) == old.Min ? 0 : 1));
            _truth.MakeTrue(word, 1UL << lane);
        }
        if (_truth.IsSettled) return true;
        if (!ReachFixedPoint()) return store.Fail();
        PostInferences(store, _trail.Span[standing..]);
        store.SetCell(_standing, _trail.Count);
        return true;
    }

    private bool ReachFixedPoint()
    {
        LaneTruth truth = _truth;
        while (true)
        {
            while (!truth.IsSettled)
            {
                (int word, ulong lanes) = truth.Take();
                _trail.Push((word, lanes));
                if ((lanes & truth.Falses(word)) != 0) return GiveUp(word, lanes & truth.Falses(word));
                foreach (ref readonly Remainders clauses in _shortened[word]) Visit(truth, in clauses, lanes & clauses.Lanes);
                foreach ((ulong counted, int count) in _lowered[word]) _dueCounts.Add(count, lanes & counted);
            }
            if (_dueCounts.IsEmpty) return true;
            while (!_dueCounts.IsEmpty) _counts.At(_dueCounts.Take().Item).Enforce(truth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Visit(LaneTruth truth, in Remainders clauses, ulong lanes)
    {
        if (clauses.Second.Word != LaneLayout.False)
        {
            truth.MakeTrue(clauses.Second, lanes & truth.Falses(clauses.First));
            lanes &= truth.Falses(clauses.Second);
        }
        truth.MakeTrue(clauses.First, lanes);
    }

    private void PostInferences(Store store, ReadOnlySpan<(int Word, ulong Lanes)> trues)
    {
        int count = 0;
        foreach ((int word, ulong lanes) in trues)
        {
            for (ulong rest = lanes; rest != 0; rest &= rest - 1)
            {
                int literal = _layout.LiteralAt(word, Bitset.Lowest(rest));
                if (!store.IsFixed(literal >> 1)) _inferred.At(count++) = literal;
            }
        }
        store.AssignEnds(_inferred.AsSpan(0, count));
        store.ReadEvents();
    }

    private bool GiveUp(int word, ulong contradicted)
    {
        _culprit = _layout.LiteralAt(word, Bitset.Lowest(contradicted)) >> 1;
        while (!_truth.IsSettled) _truth.Retract(_truth.Take());
        _dueCounts.Clear();
        return false;
    }
}
