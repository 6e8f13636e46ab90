namespace Vigil.Kernel;

/// <summary>
/// A parent in a constraint tree (section 3.2 of the paper): it enforces its constraint by activating children.
/// </summary>
internal abstract class Connective : Propagator
{
    protected Connective(Store store, Propagator[] children, Cost cost = Cost.Linear) : base(store, cost)
    {
        Children = children;
        foreach (Propagator child in children) child.Parent = this;
    }

    public override IEnumerable<int> Variables => Children.SelectMany(child => child.Variables);

    protected Propagator[] Children { get; }

    /// <summary>Gives atoms that, with this constraint, imply the child's. They held when the child was activated.</summary>
    public abstract void ExplainActivation(Explanation why, Propagator child);
}
