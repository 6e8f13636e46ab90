using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Scores a variable by its weighted degree (Boussemart, Hemery, Lecoutre, Saïs 2004). A constraint weighs 1, and 1 more for each
/// of its failures. As in Minion, it counts only while it has two unfixed variables.
/// </summary>
/// <remarks>Each root propagator must be one constraint.</remarks>
/// <param name="score">Of a variable and its degree. The lowest wins, and a larger degree must never raise it.</param>
internal sealed class ByOpenDegree(Func<int, long, double> score) : VariableSelector
{
    private List<Propagator>?[] _constraintsOf = [];
    private long[] _failures = [];

    /// <summary>For each variable, the weight of all its constraints, open or not.</summary>
    private long[] _totals = [];

    public override bool FollowsFailures => true;

    public override void Start(Store store)
    {
        (_constraintsOf, _totals) = (new List<Propagator>?[store.VariableCount], new long[store.VariableCount]);
        int end = 0;
        foreach (Propagator propagator in store.Propagators)
        {
            if (propagator.Parent is not null) continue;
            end = Math.Max(end, propagator.Id + 1);
            foreach (int x in propagator.Scope)
            {
                (_constraintsOf[x] ??= []).Add(propagator);
                _totals[x]++;
            }
        }
        _failures = new long[end];
    }

    public override int Select(Domains domains, ReadOnlySpan<int> candidates)
    {
        int best = 0;
        double lowest = double.PositiveInfinity;
        for (int i = 0; i < candidates.Length; i++)
        {
            int x = candidates[i];
            if (domains.IsFixed(x) || score(x, _totals[x]) >= lowest) continue;
            if (score(x, OpenDegree(domains, x)) is double own && own < lowest) (best, lowest) = (i, own);
        }
        return best;
    }

    public override void NoteFailure(Store store)
    {
        if (FailedRoot(store) is not Propagator root) return;
        _failures[root.Id]++;
        foreach (int x in root.Scope) _totals[x]++;
    }

    private static bool HasOtherUnfixed(Domains domains, int[] scope, int x)
    {
        foreach (int y in scope)
        {
            if (y != x && !domains.IsFixed(y)) return true;
        }
        return false;
    }

    private long OpenDegree(Domains domains, int x)
    {
        if (_constraintsOf[x] is not List<Propagator> constraints) return 0;
        long degree = 0;
        foreach (Propagator constraint in constraints)
        {
            if (HasOtherUnfixed(domains, constraint.Scope, x)) degree += 1 + _failures[constraint.Id];
        }
        return degree;
    }
}
