using Vigil.Kernel;

namespace Vigil.Propagators.Linear;

/// <summary>
/// x + y + offset = z at the root, over different variables whose sums fit 64 bits. Bounds consistent, in constant time.
/// </summary>
internal sealed class TernarySum(Store store, int x, int y, long offset, int z) : RootPropagator(store)
{
    public override IEnumerable<int> Variables => [x, y, z];

    public override bool Activate(Store store)
    {
        foreach (int variable in (ReadOnlySpan<int>)[x, y, z]) store.Subscribe(this, variable, Change.Bounds, tag: 0);
        return Wake(store, 0);
    }

    /// <summary>Three terms take less time than the queue would. One branch tells whether there is anything to do.</summary>
    public override bool Wake(Store store, int tag)
    {
        ReadOnlyDomains domains = store.View;
        ref readonly Domain first = ref domains[x], second = ref domains[y], total = ref domains[z];
        long least = first.Min + second.Min + offset, greatest = first.Max + second.Max + offset;
        long rise = total.Max - least, fall = greatest - total.Min;
        long widest = Math.Max(Math.Max(first.Max - first.Min, second.Max - second.Min), total.Max - total.Min);
        return widest <= Math.Min(rise, fall) || (store.SetMin(z, least) && store.SetMax(z, greatest)
            && store.SetMin(x, total.Min - offset - second.Max) && store.SetMax(x, total.Max - offset - second.Min)
            && store.SetMin(y, total.Min - offset - first.Max) && store.SetMax(y, total.Max - offset - first.Min));
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        // One premise is as tight as it was, and the other as loose as the inference allows.
        AtomKind opposite = (!atom).Kind;
        int other = atom.Variable == y ? x : y;
        long bound = (atom.Variable == z ? atom.Kind : opposite) == AtomKind.AtLeast ? why.Min(other) : why.Max(other);
        if (atom.Variable == z) why.Add(new Atom(y, atom.Kind, bound), new Atom(x, atom.Kind, atom.Value - offset - bound));
        else why.Add(new Atom(other, opposite, bound), new Atom(z, atom.Kind, atom.Value + offset + bound));
    }
}
