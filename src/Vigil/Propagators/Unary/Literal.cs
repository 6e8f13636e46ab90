using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Unary;

/// <summary>One atom, true and false among them. Domain consistent, in constant time.</summary>
internal readonly record struct Literal(Atom Atom) : IRelation
{
    public static int Watches => 1;

    public int X => Atom.Variable;

    public int Y => Atom.Variable;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRefuted(Domains domains) => domains.IsFalse(Atom);

    public bool IsSettled(Domains domains) => true;

    public void Subscribe(Store store, Propagator owner, int tag) => store.Subscribe(owner, Atom, tag);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Store store, int firstWatch) => store.MoveWatch(firstWatch, Atom);

    public bool AddSatisfyingSet(Domains domains, SatisfyingSet set) => set.Add(Atom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enforce(Store store, int hint) => store.Post(Atom, hint);

    public void Explain(Explanation why, Atom atom)
    {
        // The atom is the constraint itself.
    }

    public void ExplainRefutation(Explanation why) => why.Add(!Atom);
}
