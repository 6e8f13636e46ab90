using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>The objectives, in dictionary order, are strictly better than in the best solution so far.</summary>
/// <remarks>
/// The bound only tightens, and backtracking does not restore it, so search schedules this again after each backtrack.
/// </remarks>
internal sealed class ObjectiveBound(Store store, (int Variable, bool Maximize)[] goals) : RootPropagator(store)
{
    private readonly long[] _best = new long[goals.Length], _current = new long[goals.Length];
    private long? _rootBound;

    public (int Variable, bool Maximize)[] Goals => goals;

    public bool HasBest { get; private set; }

    public ReadOnlySpan<long> Best => _best;

    /// <summary>A value of the first objective that no solution beats; null until the root has been propagated.</summary>
    public long? Proven => HasBest && _rootBound is long bound
        ? goals[0].Maximize ? Math.Max(bound, _best[0]) : Math.Min(bound, _best[0])
        : _rootBound;

    public override IEnumerable<int> Variables => goals.Select(goal => goal.Variable);

    /// <summary>Takes the current values, of a solution, as those to beat.</summary>
    public void Tighten(Domains domains)
    {
        for (int i = 0; i < goals.Length; i++) _current[i] = domains.Min(goals[i].Variable);
        Tighten(_current);
    }

    /// <summary>Takes these values as those to beat. False if they are no better than the best.</summary>
    public bool Tighten(ReadOnlySpan<long> values)
    {
        if (HasBest && !Beats(values, _best)) return false;
        values.CopyTo(_best);
        return HasBest = true;
    }

    public bool Beats(ReadOnlySpan<long> values, ReadOnlySpan<long> others)
    {
        int i = values.CommonPrefixLength(others);
        return i < goals.Length && values[i] > others[i] == goals[i].Maximize;
    }

    /// <summary>Takes the proven bound from domains that hold for every solution better than the best.</summary>
    public void NoteRoot(Domains root) =>
        _rootBound = goals[0].Maximize ? root.Max(goals[0].Variable) : root.Min(goals[0].Variable);

    public override bool Activate(Store store)
    {
        foreach ((int x, _) in goals.AsSpan(..^1)) store.Subscribe(this, x, Change.Fixed);
        return true;
    }

    public override bool Propagate(Store store)
    {
        for (int i = 0; HasBest && i < goals.Length; i++)
        {
            (int x, bool maximize) = goals[i];
            int margin = i == goals.Length - 1 ? 1 : 0;
            if (!store.Post(maximize ? Atom.AtLeast(x, _best[i] + margin) : Atom.AtMost(x, _best[i] - margin), i)) return false;
            if (!store.IsFixedTo(x, _best[i])) break;
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach ((int x, _) in goals.AsSpan(..hint)) why.AddBounds(x);
    }
}
