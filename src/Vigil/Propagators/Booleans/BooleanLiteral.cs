using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// x = value, for a variable with two values at the root. It knows its trigger list, so a watch moves with no lookup.
/// </summary>
internal readonly record struct BooleanLiteral(int X, TriggerList List, long Value) : IRelation
{
    public static int Watches => 1;

    public int Y => X;

    private Atom Atom => Atom.Equal(X, Value);

    /// <summary>The literal of an atom that is neither true nor false.</summary>
    public static BooleanLiteral Of(Store store, Atom atom)
    {
        int x = atom.Variable;
        long value = store.EndPickedBy(atom);
        return new BooleanLiteral(x, store.ListFor(x, value == store.Min(x) ? Change.Min : Change.Max), value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRefuted(Domains domains) => (domains.Min(X) != Value) & (domains.Max(X) != Value);

    public bool IsSettled(Domains domains) => true;

    public void Subscribe(Store store, Propagator owner, int tag) => store.Subscribe(owner, Atom, tag);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Store store, int firstWatch) => store.MoveWatch(firstWatch, List);

    public bool AddSatisfyingSet(Domains domains, SatisfyingSet set) => set.Add(Atom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enforce(Store store, int hint) => store.IsFixedTo(X, Value) || store.Assign(X, Value, hint);

    public void Explain(Explanation why, Atom atom)
    {
        // The atom is the constraint itself.
    }

    public void ExplainRefutation(Explanation why) => why.Add(!Atom);
}
