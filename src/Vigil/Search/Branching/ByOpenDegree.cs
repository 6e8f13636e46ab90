using System.Runtime.InteropServices;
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
    private List<Use>?[] _usesOf = [];
    private long[] _failures = [];

    /// <summary>For each variable, the weight of all its constraints, open or not.</summary>
    private long[] _totals = [];

    public override bool FollowsFailures => true;

    public override void Start(Store store)
    {
        (_usesOf, _totals) = (new List<Use>?[store.VariableCount], new long[store.VariableCount]);
        int end = 0;
        foreach (Propagator propagator in store.Propagators)
        {
            if (propagator.Parent is not null) continue;
            end = Math.Max(end, propagator.Id + 1);
            foreach (int x in propagator.Scope)
            {
                (_usesOf[x] ??= []).Add(new Use(propagator, Domains.Zero));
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

    private static int OtherUnfixed(Domains domains, int[] scope, int x)
    {
        foreach (int y in scope)
        {
            if (y != x && !domains.IsFixed(y)) return y;
        }
        return Domains.Zero;
    }

    private long OpenDegree(Domains domains, int x)
    {
        long degree = _totals[x];
        foreach (ref Use use in CollectionsMarshal.AsSpan(_usesOf[x]))
        {
            if (!domains.IsFixed(use.Witness)) continue;
            int other = OtherUnfixed(domains, use.Constraint.Scope, x);
            if (other == Domains.Zero) degree -= 1 + _failures[use.Constraint.Id];
            else use.Witness = other;
        }
        return degree;
    }

    /// <summary>A variable's place in a constraint. The witness is the other variable that was last seen unfixed.</summary>
    private record struct Use(Propagator Constraint, int Witness);
}
