using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// At least k children hold, for 0 &lt; k &lt; n. It watches satisfying sets of k + 1 children, and activates the last k that
/// have any (section 4.3 of the paper). Domain consistent on the terms of <see cref="WatchedOr"/>.
/// </summary>
/// <remarks>The children are kept in an order that has the watched ones, or those with a set, first.</remarks>
internal sealed class WatchedAtLeast(Store store, int k, Propagator[] children) : Connective(store, children)
{
    private readonly WatchedSet[] _sets = [.. Enumerable.Range(0, k + 1).Select(tag => new WatchedSet(tag))];

    /// <summary>The one of the first k + 1 children that was found to have no set.</summary>
    private int _lost;

    public override bool Activate(Store store)
    {
        int found = 0;
        for (int i = 0; i < Children.Length && found <= k; i++)
        {
            if (_sets[found].TryMoveTo(store, this, Children[i])) Swap(found++, i);
        }
        return found > k || (found == k ? ActivateAllBut(store, k) : store.Fail());
    }

    public override bool Wake(Store store, int tag)
    {
        if (_sets[tag].TryMoveTo(store, this, Children[tag])) return true;
        for (int i = k + 1; i < Children.Length; i++)
        {
            if (!_sets[tag].TryMoveTo(store, this, Children[i])) continue;
            Swap(tag, i);
            return true;
        }
        return ActivateAllBut(store, tag);
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        int found = 0;
        for (int i = 0; i < Children.Length && found < k; i++)
        {
            if (set.TryAdd(domains, Children[i])) Swap(found++, i);
        }
        return found == k;
    }

    public override void ExplainActivation(Explanation why, Propagator child)
    {
        Children[_lost].ExplainFailure(why, Refuted);
        foreach (Propagator refuted in Children.AsSpan(k + 1)) refuted.ExplainFailure(why, Refuted);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        foreach (Propagator refuted in Children.AsSpan(k - 1)) refuted.ExplainFailure(why, Refuted);
    }

    private bool ActivateAllBut(Store store, int lost)
    {
        _lost = lost;
        store.Sleep(this);
        for (int i = 0; i <= k; i++)
        {
            if (i != lost && !store.Activate(Children[i])) return false;
        }
        return true;
    }

    private void Swap(int i, int j) => (Children[i], Children[j]) = (Children[j], Children[i]);
}
