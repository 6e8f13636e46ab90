using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>
/// All the root's ORs of at most two, or of at most four, relations x + c ≤ y; a bound is such a relation with the constant 0.
/// It prunes as a watched OR does. So few children are tested together, with no branch, sooner than a watch can move.
/// </summary>
internal sealed class ShortDisjunctions : RootPropagator
{
    /// <summary>Fills up a shorter disjunction.</summary>
    public static readonly LessOrEqual Never = new(Domains.Zero, 1, Domains.Zero);

    private readonly int _width;
    private readonly LessOrEqual[] _relations;

    /// <summary>
    /// For the lower bound of x at 2x, and its upper bound at 2x + 1, the first relation of each disjunction that it can affect.
    /// </summary>
    private readonly Runs<int> _affected;
    private readonly int[] _culprits;

    /// <param name="store">The store.</param>
    /// <param name="width">2 or 4.</param>
    /// <param name="relations">That many relations for each disjunction.</param>
    public ShortDisjunctions(Store store, int width, LessOrEqual[] relations) : base(store)
    {
        (_width, _relations, _culprits) = (width, relations, new int[2 * width]);
        _affected = Runs<int>.Gather(2 * store.VariableCount, runs =>
        {
            for (int i = 0; i < relations.Length; i++)
            {
                if (relations[i].X != Domains.Zero) runs.Add(2 * relations[i].X, i & -width);
                if (relations[i].Y != Domains.Zero) runs.Add((2 * relations[i].Y) + 1, i & -width);
            }
        });
    }

    public override IEnumerable<int> Variables => _relations.SelectMany(relation => new[] { relation.X, relation.Y });

    public override IEnumerable<int> Occurrences => Variables;

    public override ReadOnlySpan<int> CulpritScope => _culprits;

    public override bool Activate(Store store)
    {
        for (int bound = 0; bound < _affected.Count; bound++)
        {
            if (!_affected[bound].IsEmpty) store.Subscribe(this, bound / 2, bound % 2 == 0 ? Change.Min : Change.Max, bound);
        }
        for (int first = 0; first < _relations.Length; first += _width)
        {
            if (Score(store.View, first) <= 1 && !EnforceLast(store, first)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        ReadOnlyDomains domains = store.View;
        LessOrEqual[] relations = _relations;
        if (_width == 2)
        {
            foreach (int first in _affected[tag])
            {
                if (Score(domains, in relations.At(first)) + Score(domains, in relations.At(first + 1)) <= 1
                    && !EnforceLast(store, first))
                {
                    return false;
                }
            }
            return true;
        }
        foreach (int first in _affected[tag])
        {
            int score = Avx2.IsSupported ? ScoreOfFour(domains, relations, first) : Score(domains, first);
            if (score <= 1 && !EnforceLast(store, first)) return false;
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        _relations[hint].Explain(why, atom);
        ExplainRefutedBesides(why, hint & -_width, hint);
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainRefutedBesides(why, hint, -1);

    /// <summary>
    /// 0 if the relation is refuted, 1 if enforcing it would prune, and else 2. A disjunction has work to do below a sum of 2.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Score(ReadOnlyDomains domains, in LessOrEqual relation)
    {
        ref readonly Domain x = ref domains[relation.X], y = ref domains[relation.Y];
        long min = x.Min + relation.Offset, max = x.Max + relation.Offset;
        return (min <= y.Max ? 1 : 0) + ((min <= y.Min ? 1 : 0) & (max <= y.Max ? 1 : 0));
    }

    private int Score(ReadOnlyDomains domains, int first)
    {
        int score = 0;
        for (int i = first; i < first + _width; i++) score += Score(domains, in _relations.At(i));
        return score;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int ScoreOfFour(ReadOnlyDomains domains, LessOrEqual[] relations, int first)
    {
        ref LessOrEqual a = ref relations.At(first), b = ref Unsafe.Add(ref a, 1), c = ref Unsafe.Add(ref a, 2);
        ref LessOrEqual d = ref Unsafe.Add(ref a, 3);
        Vector256<long> xAC = Vector256.Create(domains.Bounds(a.X), domains.Bounds(c.X));
        Vector256<long> xBD = Vector256.Create(domains.Bounds(b.X), domains.Bounds(d.X));
        Vector256<long> yAC = Vector256.Create(domains.Bounds(a.Y), domains.Bounds(c.Y));
        Vector256<long> yBD = Vector256.Create(domains.Bounds(b.Y), domains.Bounds(d.Y));
        Vector256<long> offsets = Vector256.Create(a.Offset, b.Offset, c.Offset, d.Offset);
        Vector256<long> min = Avx2.UnpackLow(xAC, xBD) + offsets, max = Avx2.UnpackHigh(xAC, xBD) + offsets;
        Vector256<long> yMax = Avx2.UnpackHigh(yAC, yBD);
        uint refuted = Vector256.GreaterThan(min, yMax).ExtractMostSignificantBits();
        uint pruning = (Vector256.GreaterThan(min, Avx2.UnpackLow(yAC, yBD)) | Vector256.GreaterThan(max, yMax))
            .ExtractMostSignificantBits();
        return 8 - (int)uint.PopCount((refuted << 4) | pruning);
    }

    private bool EnforceLast(Store store, int first)
    {
        int last = -1;
        for (int i = first; i < first + _width; i++) last = Math.Max(last, _relations.At(i).IsRefuted(store) ? -1 : i);
        if (last >= 0) return _relations.At(last).Enforce(store, last);
        for (int i = 0; i < _width; i++)
            (_culprits[2 * i], _culprits[(2 * i) + 1]) = (_relations[first + i].X, _relations[first + i].Y);
        return store.Fail(first);
    }

    private void ExplainRefutedBesides(Explanation why, int first, int survivor)
    {
        for (int i = first; i < first + _width; i++)
        {
            if (i != survivor && _relations[i] != Never) _relations[i].ExplainRefutation(why);
        }
    }
}
