using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Propagators.Lexicographic;

/// <summary>
/// xs ≤ ys in dictionary order, or xs &lt; ys if strict, where a variable may occur at several positions but not on both sides
/// of one. Domain consistent, in linear time for each run.
/// </summary>
/// <remarks>
/// At the first position where x &lt; y is possible, only x = max(y) and y = min(x) can lack support. Either makes the two
/// equal, and a scan of the later positions, which remembers each value that a tie forces, tells whether the order can then
/// hold.
/// </remarks>
internal sealed class RepeatedLex : Propagator, IDisentailable
{
    private const long Free = long.MaxValue;

    private readonly int[] _xs, _ys;
    private readonly bool _isStrict;

    /// <summary>
    /// Where the two variables of each position are in the scope, and the value that the scan has forced on each.
    /// </summary>
    private readonly (int X, int Y)[] _slots;
    private readonly long[] _forced;

    /// <summary>The last position that the last scan read.</summary>
    private int _stop;

    public RepeatedLex(Store store, int[] xs, int[] ys, bool isStrict) : base(store)
    {
        (_xs, _ys, _isStrict) = (xs, ys, isStrict);
        Dictionary<int, int> slotOf = Scope.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        _slots = [.. xs.Zip(ys, (x, y) => (slotOf[x], slotOf[y]))];
        _forced = new long[slotOf.Count];
    }

    public override IEnumerable<int> Variables => [.. _xs, .. _ys];

    public override bool Activate(Store store)
    {
        store.Subscribe(this, _xs, Change.Min);
        store.Subscribe(this, _ys, Change.Max);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        for (int i = 0; i < _xs.Length; i++)
        {
            (int x, int y) = (_xs[i], _ys[i]);
            if (!new LessOrEqual(x, 0, y).Enforce(store, i)) return false;
            if (store.Min(x) == store.Max(y)) continue;
            if (store.Max(x) < store.Min(y)) return store.Sleep(this);
            return (store.Max(x) < store.Max(y) || HoldsIfTied(store, i, store.Max(y))
                || store.SetMax(x, store.Max(y) - 1, _stop))
                && (store.Min(y) > store.Min(x) || HoldsIfTied(store, i, store.Min(x))
                    || store.SetMin(y, store.Min(x) + 1, _stop));
        }
        return _isStrict ? store.Fail(_xs.Length - 1) : store.Sleep(this);
    }

    public bool IsDisentailed(Domains domains) => !FindSatisfyingSet(domains, null);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet? set)
    {
        Array.Fill(_forced, Free);
        return Scan(domains, 0, set);
    }

    /// <remarks>The hint is the last position that mattered.</remarks>
    public override void Explain(Explanation why, Atom atom, int hint) => ExplainFailure(why, hint);

    public override void ExplainFailure(Explanation why, int hint)
    {
        for (int i = hint == Refuted ? _stop : hint; i >= 0; i--)
        {
            why.AddMin(_xs[i]);
            why.AddMax(_ys[i]);
        }
    }

    private bool HoldsIfTied(Domains domains, int position, long value)
    {
        Array.Fill(_forced, Free);
        _forced[_slots[position].X] = _forced[_slots[position].Y] = value;
        return Scan(domains, position, null);
    }

    private bool Scan(Domains domains, int from, SatisfyingSet? set)
    {
        for (int i = from; i < _xs.Length; i++)
        {
            _stop = i;
            ref long forcedX = ref _forced[_slots[i].X], forcedY = ref _forced[_slots[i].Y];
            long low = forcedX == Free ? domains.Min(_xs[i]) : forcedX, high = forcedY == Free ? domains.Max(_ys[i]) : forcedY;
            if (low > high) return false;
            set?.Add(Atom.AtMost(_xs[i], low), Atom.AtLeast(_ys[i], high));
            if (low < high) return true;
            forcedX = forcedY = low;
        }
        return !_isStrict;
    }
}
