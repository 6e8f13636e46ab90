using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Comparisons;

/// <summary>
/// x + offset = y. Domain consistent, 64 values at a time; bounds consistent while the domains span over 2²⁰ values.
/// </summary>
internal readonly record struct Equal(int X, long Offset, int Y) : IRelation
{
    private const long WidestCompared = 1 << 20, WidestLogged = 256, NoValue = long.MaxValue;

    public static int Watches => 2;

    /// <summary>In learning search, holes in a wide domain cost more to log and to explain than they save.</summary>
    public static bool AreHolesWorthwhile(Store store, long width) =>
        width <= WidestLogged || store.Log is null || store.Level == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsRefuted(Domains domains)
    {
        ref readonly Domain x = ref domains.Of(X);
        return x.Bits != 0 ? (x.Bits & domains.Window(Y, x.Origin + Offset)) == 0 : CommonValue(domains) == NoValue;
    }

    public bool IsSettled(Domains domains) => domains.IsFixedTo(Y, domains.Min(X) + Offset) && domains.IsFixed(X);

    public void Subscribe(Store store, Propagator owner, int tag)
    {
        store.Subscribe(owner, X, Change.Any, tag);
        store.Subscribe(owner, Y, Change.Any, tag);
    }

    public void Watch(Store store, int firstWatch)
    {
        long value = CommonValue(store);
        store.MoveWatch(firstWatch, Atom.Equal(X, value));
        store.MoveWatch(firstWatch + 1, Atom.Equal(Y, value + Offset));
    }

    public bool AddSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        long value = CommonValue(domains);
        return set.Add(Atom.Equal(X, value), Atom.Equal(Y, value + Offset));
    }

    public bool Enforce(Store store, int hint)
    {
        if (store.IsFixed(X)) return store.Assign(Y, store.Min(X) + Offset, hint);
        if (store.IsFixed(Y)) return store.Assign(X, store.Min(Y) - Offset, hint);
        if (!new LessOrEqual(X, Offset, Y).Enforce(store, hint) || !new LessOrEqual(Y, -Offset, X).Enforce(store, hint))
            return false;
        if (store.IsFixed(X) || store.IsFixed(Y)) return Enforce(store, hint);

        // A bound that fell into a hole has gone further, so either variable may still reach beyond the other.
        if (!store.MayHaveHoles(X) && !store.MayHaveHoles(Y))
            return (store.Min(X) + Offset == store.Min(Y) && store.Max(X) + Offset == store.Max(Y)) || Enforce(store, hint);
        long first = Math.Min(store.Min(X), store.Min(Y) - Offset), last = Math.Max(store.Max(X), store.Max(Y) - Offset);
        if (last - first > WidestCompared || !AreHolesWorthwhile(store, last - first)) return true;
        for (long origin = first; origin <= last; origin += 64)
        {
            ulong common = store.Window(X, origin) & store.Window(Y, origin + Offset);
            if (!store.RemoveAll(X, origin, ~common, hint) || !store.RemoveAll(Y, origin + Offset, ~common, hint)) return false;
        }
        return true;
    }

    public void Explain(Explanation why, Atom atom) =>
        why.Add(atom.Variable == Y ? new Atom(X, atom.Kind, atom.Value - Offset) : new Atom(Y, atom.Kind, atom.Value + Offset));

    public void ExplainRefutation(Explanation why)
    {
        if (why.Min(X) + Offset > why.Max(Y)) new LessOrEqual(X, Offset, Y).ExplainRefutation(why);
        else if (why.Max(X) + Offset < why.Min(Y)) new LessOrEqual(Y, -Offset, X).ExplainRefutation(why);
        else if (why.IsFixed(X)) why.Add(Atom.Equal(X, why.Min(X)), Atom.NotEqual(Y, why.Min(X) + Offset));
        else if (why.IsFixed(Y)) why.Add(Atom.Equal(Y, why.Min(Y)), Atom.NotEqual(X, why.Min(Y) - Offset));
        else why.AddDomains(X, Y);
    }

    /// <summary>The smallest value of x that has its partner in y.</summary>
    private long CommonValue(Domains domains)
    {
        for (long value = domains.Min(X); value != NoValue;)
        {
            long partner = domains.Next(Y, value + Offset);
            if (partner == NoValue) break;
            if (partner == value + Offset) return value;
            value = domains.Next(X, partner - Offset);
        }
        return NoValue;
    }
}
