using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// Some child holds. It watches satisfying sets of two children, and activates the last one that has any (section 4.2 of the
/// paper). Domain consistent if the children are, their generators are complete and their scopes are disjoint (Theorem 11).
/// </summary>
internal sealed class WatchedOr(Store store, Propagator[] children) : Connective(store, children)
{
    private const int NoChild = -1;

    private readonly (int Child, WatchedSet Set)[] _watched = [(0, new(0)), (0, new(1))];

    public override bool Activate(Store store)
    {
        if (!Rewatch(store, 0, other: NoChild)) return store.Fail();
        return store.IsAsleep(this) || Wake(store, 1);
    }

    public override bool Wake(Store store, int tag)
    {
        int other = _watched[1 - tag].Child;
        return Rewatch(store, tag, other) || (store.Sleep(this) && store.Activate(Children[other]));
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        ref int child = ref _watched[0].Child;
        for (int left = Children.Length; left > 0; left--, child = After(child))
        {
            if (set.TryAdd(domains, Children[child])) return true;
        }
        return false;
    }

    public override void ExplainActivation(Explanation why, Propagator child)
    {
        foreach (Propagator other in Children)
        {
            if (other != child) other.ExplainFailure(why, Refuted);
        }
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainActivation(why, this);

    /// <summary>
    /// Looks for a set in a circle from the watched child, so that a branch passes each refuted child about once.
    /// </summary>
    private bool Rewatch(Store store, int watch, int other)
    {
        ref (int Child, WatchedSet Set) watched = ref _watched[watch];
        for (int left = Children.Length, child = watched.Child; left > 0; left--, child = After(child))
        {
            if (child == other || store.FindSatisfyingSet(Children[child]) is not SatisfyingSet set) continue;
            watched.Child = child;
            watched.Set.MoveTo(store, this, set);
            return !set.IsTrue(store) || store.Sleep(this);
        }
        return false;
    }

    private int After(int child) => child + 1 == Children.Length ? 0 : child + 1;
}
