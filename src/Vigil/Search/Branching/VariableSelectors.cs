using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Chooses the variable to branch on.</summary>
internal abstract class VariableSelector
{
    /// <summary>Whether failures change the choices, so that a restart may take another path.</summary>
    public virtual bool FollowsFailures => false;

    /// <summary>The index of an unfixed candidate. The first candidate is unfixed.</summary>
    public abstract int Select(Domains domains, ReadOnlySpan<int> candidates);

    /// <summary>Hears that compiling is over, and all propagators are there.</summary>
    public virtual void Start(Store store)
    {
    }

    /// <summary>Hears that a branch has just failed.</summary>
    public virtual void NoteFailure(Store store)
    {
    }

    /// <summary>Hears that search has come to a node where all the candidates are fixed.</summary>
    public virtual void NoteAllFixed()
    {
    }

    /// <summary>The root of the tree in which propagation has just failed, if it has.</summary>
    protected static Propagator? FailedRoot(Store store)
    {
        Propagator? root = store.Culprit;
        while (root?.Parent is not null) root = root.Parent;
        return root;
    }
}

/// <summary>The variable with the lowest score; of several, the first.</summary>
internal abstract class ScoringSelector : VariableSelector
{
    public sealed override int Select(Domains domains, ReadOnlySpan<int> candidates)
    {
        int best = 0;
        double lowest = double.PositiveInfinity;
        for (int i = 0; i < candidates.Length; i++)
        {
            if (!domains.IsFixed(candidates[i]) && Score(candidates[i]) is double score && score < lowest)
                (best, lowest) = (i, score);
        }
        return best;
    }

    protected abstract double Score(int x);
}

internal sealed class LowestScore(Func<int, double> score) : ScoringSelector
{
    protected override double Score(int x) => score(x);
}

/// <summary>
/// The last variable chosen until a node has it fixed, and else the first (Lecoutre, Saïs, Tabary, Vidal 2009).
/// </summary>
internal sealed class LastConflict : VariableSelector
{
    private int _variable = Domains.Zero;

    public override int Select(Domains domains, ReadOnlySpan<int> candidates)
    {
        int index = domains.IsFixed(_variable) ? 0 : Math.Max(0, candidates.IndexOf(_variable));
        _variable = candidates[index];
        return index;
    }

    public override void NoteAllFixed() => _variable = Domains.Zero;
}

/// <summary>Scores a variable by its number of constraints, whether or not their other variables are fixed.</summary>
/// <remarks>The weighted degree counts a constraint again for each failure (Boussemart, Hemery, Lecoutre, Saïs 2004).</remarks>
internal sealed class ByDegree(bool countsFailures, Func<int, long, double> score) : ScoringSelector
{
    private long[] _weights = [];

    public override void Start(Store store)
    {
        _weights = new long[store.VariableCount];
        foreach (Propagator propagator in store.Propagators)
        {
            if (propagator.Parent is null) Weigh([.. propagator.Occurrences]);
        }
    }

    public override bool FollowsFailures => countsFailures;

    public override void NoteFailure(Store store)
    {
        if (countsFailures && FailedRoot(store) is Propagator root) Weigh(root.CulpritScope);
    }

    protected override double Score(int x) => score(x, _weights[x]);

    private void Weigh(ReadOnlySpan<int> scope)
    {
        foreach (int x in scope) _weights[x]++;
    }
}
