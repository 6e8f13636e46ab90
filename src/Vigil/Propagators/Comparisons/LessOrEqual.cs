using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>x + offset ≤ y. Domain consistent, in constant time.</summary>
internal readonly record struct LessOrEqual(int X, long Offset, int Y) : IRelation
{
    public static int Watches => 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRefuted(Domains domains) => domains.Min(X) + Offset > domains.Max(Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSettled(Domains domains) => domains.Max(X) + Offset <= domains.Min(Y);

    public void Subscribe(Store store, Propagator owner, int tag)
    {
        store.Subscribe(owner, X, Change.Min, tag);
        store.Subscribe(owner, Y, Change.Max, tag);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Store store, int firstWatch)
    {
        store.MoveWatch(firstWatch, X, Change.Min);
        store.MoveWatch(firstWatch + 1, Y, Change.Max);
    }

    public bool AddSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        // A cut in the middle of the overlap lasts longest, and is true of both sides once the relation is entailed.
        long cut = Middle(Math.Max(domains.Min(X), domains.Min(Y) - Offset), Math.Min(domains.Max(X), domains.Max(Y) - Offset));
        return set.Add(Atom.AtMost(X, cut), Atom.AtLeast(Y, cut + Offset));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enforce(Store store, int hint) =>
        store.SetMin(Y, store.Min(X) + Offset, hint) && store.SetMax(X, store.Max(Y) - Offset, hint);

    public void Explain(Explanation why, Atom atom) =>
        why.Add(atom.Variable == Y ? Atom.AtLeast(X, atom.Value - Offset) : Atom.AtMost(Y, atom.Value + Offset));

    public void ExplainRefutation(Explanation why)
    {
        // Any cut in the gap would do; one at a bound of the root saves an atom.
        long lowest = why.Max(Y) - Offset + 1, highest = why.Min(X), aboveRoot = why.RootMax(Y) - Offset + 1;
        long cut = why.RootMin(X) >= lowest ? why.RootMin(X) : aboveRoot <= highest ? aboveRoot : Middle(lowest, highest);
        why.Add(Atom.AtLeast(X, cut), Atom.AtMost(Y, cut + Offset - 1));
    }

    private static long Middle(long a, long b) => (a & b) + ((a ^ b) >> 1);
}
