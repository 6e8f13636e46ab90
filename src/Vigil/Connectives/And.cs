using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// All children hold. It activates them, and its satisfying set is the union of theirs (section 4.4 of the paper).
/// </summary>
internal class And(Store store, Propagator[] children) : Connective(store, children)
{
    /// <summary>The child that last had no satisfying set. It is the likeliest to have none again.</summary>
    protected int RefutedChild { get; set; }

    public sealed override bool Activate(Store store)
    {
        foreach (Propagator child in Children)
        {
            if (!store.Activate(child)) return false;
        }
        return true;
    }

    public sealed override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        for (int left = Children.Length, i = RefutedChild; left > 0; left--, i = i + 1 == Children.Length ? 0 : i + 1)
        {
            if (Children[i].FindSatisfyingSet(domains, set)) continue;
            RefutedChild = i;
            return false;
        }
        return true;
    }

    public sealed override void ExplainActivation(Explanation why, Propagator child)
    {
        // A conjunction implies each of its children outright.
    }

    public sealed override void ExplainFailure(Explanation why, int hint) => Children[RefutedChild].ExplainFailure(why, Refuted);
}
