using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>The objectives, in dictionary order, are strictly better than in the best solution so far.</summary>
/// <remarks>The bound only tightens, and backtracking does not restore it, so search schedules this again after each backtrack.</remarks>
internal sealed class ObjectiveBound(Store store, (int Variable, bool Maximize)[] goals) : Propagator(store)
{
    private readonly long[] _best = new long[goals.Length];
    private bool _hasBest;

    public override IEnumerable<int> Variables => goals.Select(goal => goal.Variable);

    /// <summary>Takes the current values, of a solution, as those to beat.</summary>
    public void Tighten(Domains domains)
    {
        for (int i = 0; i < goals.Length; i++) _best[i] = domains.Min(goals[i].Variable);
        _hasBest = true;
    }

    public override bool Activate(Store store)
    {
        foreach ((int x, _) in goals.AsSpan(..^1)) store.Subscribe(this, x, Change.Fixed);
        return true;
    }

    public override bool Propagate(Store store)
    {
        for (int i = 0; _hasBest && i < goals.Length; i++)
        {
            (int x, bool maximize) = goals[i];
            int margin = i == goals.Length - 1 ? 1 : 0;
            if (!store.Post(maximize ? Atom.AtLeast(x, _best[i] + margin) : Atom.AtMost(x, _best[i] - margin), i)) return false;
            if (!store.IsFixedTo(x, _best[i])) break;
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        throw new InvalidOperationException("The objective is never a child.");

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        foreach ((int x, _) in goals.AsSpan(..hint)) why.AddBounds(x);
    }
}
