using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>x + offset ≠ y. Domain consistent, in constant time.</summary>
internal readonly record struct NotEqual(int X, long Offset, int Y) : IRelation
{
    public static int Watches => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRefuted(Domains domains)
    {
        ref readonly Domain x = ref domains.Of(X), y = ref domains.Of(Y);
        return x.Min + Offset == y.Max && x.Max + Offset == y.Min;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSettled(Domains domains) => domains.IsFixed(X) || domains.IsFixed(Y);

    public void Subscribe(Store store, Propagator owner, int tag)
    {
        store.Subscribe(owner, X, Change.Fixed, tag);
        store.Subscribe(owner, Y, Change.Fixed, tag);
    }

    /// <remarks>One unfixed variable is enough. Of two fixed ones, backtracking may free either first.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Store store, int firstWatch)
    {
        store.MoveWatch(firstWatch, Y, Change.Fixed);
        if (store.IsFixed(Y)) store.MoveWatch(firstWatch + 1, X, Change.Fixed);
        else store.ClearWatch(firstWatch + 1);
    }

    public bool AddSatisfyingSet(Domains domains, SatisfyingSet set) => domains.IsFixed(Y)
        ? set.Add(Atom.NotEqual(X, domains.Min(Y) - Offset), Atom.Equal(Y, domains.Min(Y)))
        : set.Add(Atom.Equal(X, domains.Max(X)), Atom.NotEqual(Y, domains.Max(X) + Offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enforce(Store store, int hint) => store.IsFixed(X)
        ? store.Remove(Y, store.Min(X) + Offset, hint)
        : !store.IsFixed(Y) || store.Remove(X, store.Min(Y) - Offset, hint);

    public void Explain(Explanation why, Atom atom) =>
        why.Add(atom.Variable == Y ? Atom.Equal(X, atom.Value - Offset) : Atom.Equal(Y, atom.Value + Offset));

    public void ExplainRefutation(Explanation why)
    {
        why.AddBounds(X);
        why.AddBounds(Y);
    }
}
