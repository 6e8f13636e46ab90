using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

// Events: which triggers a change fires.
internal sealed partial class Store
{
    /// <summary>Values removed from inside wide domains, which a comparison of bounds does not show.</summary>
    private Pile<Atom> _newHoles = new();

    /// <summary>Fires the triggers for all that happened to a variable since it had the old domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Announce(in Domain old)
    {
        int x = old.Owner;
        ref Domain domain = ref _domains[x];
        domain.Owner = x;
        int isFixed = domain.Min == domain.Max ? 1 : 0;
        UnfixedCount -= isFixed;
        ref VariableLists lists = ref _listsOf[x];
        int changes = lists.ChangesInUse & ((1 << (int)Change.Any) | (isFixed << (int)Change.Fixed)
            | ((domain.Min != old.Min ? 1 : 0) << (int)Change.Min) | ((domain.Max != old.Max ? 1 : 0) << (int)Change.Max));
        if (lists.HasAtomLists && !AnnounceAtoms(in lists, old, domain)) return false;
        for (int first = lists.Changes; changes != 0; changes &= changes - 1)
        {
            if (!FireAll(first + Bitset.Lowest((uint)changes))) return false;
        }
        return true;
    }

    /// <remarks>The domains are copies, because the propagators that it wakes may change both.</remarks>
    private bool AnnounceAtoms(in VariableLists lists, Domain old, Domain now)
    {
        if (lists.Span >= WidestWithAtomLists)
        {
            return FireFalse(old.Owner, AtomKind.Equal)
                && (now.Min != now.Max || FireFalse(old.Owner, AtomKind.NotEqual))
                && (now.Min == old.Min || FireFalse(old.Owner, AtomKind.AtMost))
                && (now.Max == old.Max || FireFalse(old.Owner, AtomKind.AtLeast));
        }

        int oldMin = (int)(old.Min - lists.Min), oldMax = (int)(old.Max - lists.Min);
        int min = (int)(now.Min - lists.Min), max = (int)(now.Max - lists.Min);
        int equal = lists.Atoms[(int)AtomKind.Equal];
        if (now.Bits == 0)
        {
            if (!FireRange(equal, oldMin, min - 1) || !FireRange(equal, max + 1, oldMax)) return false;
        }
        else if (equal != NoList)
        {
            equal += (int)(now.Origin - lists.Min);
            for (ulong removed = old.Bits & ~now.Bits; removed != 0; removed &= removed - 1)
            {
                if (!FireAll(equal + Bitset.Lowest(removed))) return false;
            }
        }
        return (min != max || FireRange(lists.Atoms[(int)AtomKind.NotEqual], min, min))
            && FireRange(lists.Atoms[(int)AtomKind.AtMost], oldMin, min - 1)
            && FireRange(lists.Atoms[(int)AtomKind.AtLeast], max + 1, oldMax);
    }

    private bool AnnounceHole(Atom removed)
    {
        ref VariableLists lists = ref _listsOf[removed.Variable];
        return lists.Span >= WidestWithAtomLists || lists.Atoms[(int)AtomKind.Equal] == NoList || FireAll(ListOf(removed));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FireRange(int firstList, int from, int to)
    {
        if (firstList == NoList) return true;
        for (int offset = from; offset <= to; offset++)
        {
            if (!FireAll(firstList + offset)) return false;
        }
        return true;
    }

    /// <remarks>
    /// A watch that leaves is replaced by the last of the list. Going backwards, that one has fired already,
    /// so a trigger may fire twice but is never missed.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FireAll(int list)
    {
        for (int i = _lists[list].Count - 1; i >= 0; i--)
        {
            if (i >= _lists[list].Count) continue;
            if (!Fire(in _lists[list][i])) return false;
        }
        return true;
    }

    /// <summary>Fires those watches on a wide variable whose atoms are false.</summary>
    private bool FireFalse(int x, AtomKind kind)
    {
        int list = _listsOf[x].Atoms[(int)kind];
        for (int i = _lists[list].Count - 1; i >= 0; i--)
        {
            if (i >= _lists[list].Count) continue;
            ref Trigger trigger = ref _lists[list][i];
            if (IsFalse(new Atom(x, kind, _watches[trigger.Watch].Value)) && !Fire(in trigger)) return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fire(in Trigger trigger)
    {
        Propagator propagator = _propagators[trigger.Propagator];
        if (propagator.IsAsleep) return true;
        if (trigger.Tag == QueueTag)
        {
            Schedule(propagator);
            return true;
        }
        _running = trigger.Propagator;
        Propagations++;
        return propagator.Wake(this, trigger.Tag);
    }
}
