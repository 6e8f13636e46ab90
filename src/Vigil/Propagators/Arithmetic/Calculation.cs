using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Arithmetic;

/// <summary>
/// z = f(x, y), as strong as the operation's reasoning on bounds, in constant time unless it has values to check.
/// </summary>
/// <remarks>
/// An inference is explained by the bounds that refute its opposite. Each bound is dropped if the others still do.
/// A hint is the side of the box that was pruned.
/// </remarks>
internal sealed class Calculation<TOperation>(Store store, TOperation operation, int x, int y, int z)
    : Propagator(store), IDisentailable
    where TOperation : struct, IOperation
{
    private const int WidestChecked = 1 << 14, MostPairsTried = 1024;

    public override IEnumerable<int> Variables => [x, y, z];

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Bounds);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        Box old = BoxOf(store), box = operation.Narrow(old);
        if (box.IsEmpty) return store.Fail();

        // A change brings another run, and values are checked once the bounds have settled.
        if (box != old) return Confine(store, 0, box.X) && Confine(store, 1, box.Y) && Confine(store, 2, box.Z);
        return RemoveSuspects(store, box, 0) && RemoveSuspects(store, box, 1);
    }

    public bool IsDisentailed(Domains domains) => Refutes(BoxOf(domains));

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        Box box = operation.Narrow(BoxOf(domains));
        if (box.IsEmpty) return false;
        int tries = MostPairsTried;
        for (long a = domains.Next(x, box.X.Min); a <= box.X.Max && tries-- > 0; a = domains.Next(x, a + 1))
        {
            Box row = operation.Narrow(box with { X = Interval.Point(a) });
            if (row.IsEmpty) continue;
            for (long b = domains.Next(y, row.Y.Min); b <= row.Y.Max && tries-- > 0; b = domains.Next(y, b + 1))
            {
                Box point = operation.Narrow(row with { Y = Interval.Point(b) });
                if (!point.IsEmpty && domains.Contains(z, point.Z.Min))
                    return set.Add(Atom.Equal(x, a), Atom.Equal(y, b)) && set.Add(Atom.Equal(z, point.Z.Min));
            }
        }
        return tries < 0 && set.TryAddUnfixed(domains, [x, y, z]);
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        Interval opposite = atom.Kind switch
        {
            AtomKind.AtLeast => new(-Interval.Beyond, atom.Value - 1),
            AtomKind.AtMost => new(atom.Value + 1, Interval.Beyond),
            _ => Interval.Point(atom.Value),
        };
        Box box = BoxOf(why), root = RootBox(why);
        box[hint] &= opposite;
        root[hint] &= opposite;
        AddNeededBounds(why, box, root);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        // If the bounds alone allow a solution, the generator has tried every pair of values.
        if (Refutes(BoxOf(why))) AddNeededBounds(why, BoxOf(why), RootBox(why));
        else why.AddDomains(Scope);
    }

    private int VariableAt(int side) => side == 0 ? x : side == 1 ? y : z;

    private bool Refutes(in Box box) => box.IsEmpty || operation.Narrow(box).IsEmpty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Box BoxOf(Domains domains) =>
        new(new(domains.Min(x), domains.Max(x)), new(domains.Min(y), domains.Max(y)), new(domains.Min(z), domains.Max(z)));

    private Box BoxOf(Explanation why) =>
        new(new(why.Min(x), why.Max(x)), new(why.Min(y), why.Max(y)), new(why.Min(z), why.Max(z)));

    private Box RootBox(Explanation why) =>
        new(new(why.RootMin(x), why.RootMax(x)), new(why.RootMin(y), why.RootMax(y)), new(why.RootMin(z), why.RootMax(z)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Confine(Store store, int side, Interval bounds) =>
        store.SetMin(VariableAt(side), bounds.Min, side) && store.SetMax(VariableAt(side), bounds.Max, side);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool RemoveSuspects(Store store, in Box box, int side)
    {
        Interval suspects = operation.Suspects(box, side);
        return suspects.IsEmpty || suspects.Max - suspects.Min > WidestChecked || RemoveRefuted(store, box, side, suspects);
    }

    private bool RemoveRefuted(Store store, Box box, int side, Interval suspects)
    {
        int variable = VariableAt(side);
        for (long value = store.Next(variable, suspects.Min); value <= suspects.Max; value = store.Next(variable, value + 1))
        {
            box[side] = Interval.Point(value);
            if (Refutes(box) && !store.Remove(variable, value, side)) return false;
        }
        return true;
    }

    /// <summary>Adds those bounds of a box without solutions that cannot be widened to the root's.</summary>
    private void AddNeededBounds(Explanation why, Box box, in Box root)
    {
        for (int side = 0; side < Box.Sides; side++)
        {
            Interval known = box[side];
            if (!Widen(ref box, side, box[side] with { Min = root[side].Min }))
                why.Add(Atom.AtLeast(VariableAt(side), known.Min));
            if (!Widen(ref box, side, box[side] with { Max = root[side].Max })) why.Add(Atom.AtMost(VariableAt(side), known.Max));
        }
    }

    private bool Widen(ref Box box, int side, Interval wider)
    {
        Interval known = box[side];
        box[side] = wider;
        if (wider == known || Refutes(box)) return true;
        box[side] = known;
        return false;
    }
}
