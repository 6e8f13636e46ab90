using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Core-guided search: supposes that the heaviest costs are all at their least, and learns from why they cannot be.
/// </summary>
/// <remarks>
/// It is a series of runs. One finds a core, and one for each of its atoms then tries whether it conflicts without that.
/// </remarks>
internal sealed class CoreSearch(Store store, CostSum cost)
{
    private const int LargestShrunk = 100;

    /// <summary>The core in hand. Its first atoms have been tried, and stay.</summary>
    private readonly List<Atom> _core = [];
    private int _tried;

    /// <summary>Lighter terms are not supposed yet.</summary>
    private long _lightest = long.MaxValue;
    private long? _firstLeast;

    public bool IsShrinking => _core.Count > 0;

    public bool IsSpent => cost.IsSpent;

    /// <summary>How much of the gap between the first bound and the best solution the cores have closed, from 0 to 1.</summary>
    public double Progress =>
        _firstLeast is long first ? Math.Clamp((cost.Least - first) / Math.Max(1.0, cost.Greatest + 1 - first), 0, 1) : 0;

    public void Start(Suppositions suppositions)
    {
        _firstLeast ??= cost.Least;
        for (int i = 0; i < _core.Count; i++)
        {
            if (i != _tried) suppositions.Add(_core[i]);
        }
        if (IsShrinking) return;

        if (_lightest == long.MaxValue) AdmitLighter();
        foreach ((int x, long weight) in cost.Weights)
        {
            if (Math.Abs(weight) >= _lightest && !store.IsFixed(x)) suppositions.Add(cost.IsCheapest(x));
        }
    }

    /// <summary>Ends a run, at the root. False if no better solution is left.</summary>
    /// <param name="conflicting">The suppositions that conflict, if the run has found some.</param>
    /// <param name="hasSolution">Whether it has found a solution.</param>
    public bool End(List<Atom> conflicting, bool hasSolution)
    {
        if (conflicting.Count == 0 && !IsShrinking)
        {
            if (hasSolution) AdmitLighter();
            return cost.Link();
        }

        if (!IsShrinking)
        {
            _core.AddRange(conflicting);
        }
        else if (conflicting.Count == 0)
        {
            _tried++;
        }
        else
        {
            _tried = _core.Take(_tried).Count(conflicting.Contains);
            _core.RemoveAll(atom => !conflicting.Contains(atom));
        }
        if (_core.Count > 1 && _tried < _core.Count && _core.Count <= LargestShrunk) return true;

        bool isConsistent = cost.Absorb([.. _core]) && (!cost.IsSpent || cost.Link());
        _core.Clear();
        _tried = 0;
        return isConsistent;
    }

    private void AdmitLighter()
    {
        long next = cost.Weights.Where(term => !store.IsFixed(term.Key)).Select(term => Math.Abs(term.Value))
            .Where(weight => weight < _lightest).DefaultIfEmpty(1).Max();
        _lightest = (next / 2) + 1;
    }
}
