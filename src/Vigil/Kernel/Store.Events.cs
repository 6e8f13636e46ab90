using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

// Events: which triggers a change fires.
internal sealed partial class Store
{
    /// <summary>Values removed from inside wide domains, which a comparison of bounds does not show.</summary>
    private Pile<Atom> _newHoles = new();

    /// <summary>The reader has seen the events before this position of the trail. With no reader it is beyond them all.</summary>
    private int _read = int.MaxValue;
    private Propagator? _reader;
    private int _readersPatience;

    /// <summary>Has the propagator run whenever there are events, to read them with no call for each.</summary>
    /// <param name="reader">There can be one, set at the root's fixed point.</param>
    /// <param name="patience">How many events may gather while triggers fire. With 0 it runs ahead of all triggers.</param>
    public void ReadEventsWith(Propagator reader, int patience) =>
        (_reader, _readersPatience, _read) = (reader, patience, _oldDomains.Count);

    /// <summary>
    /// The old domains of the variables that have changed since the last call. A variable is not reported again until announced.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Domain> ReadEvents()
    {
        ReadOnlySpan<Domain> fresh = _oldDomains.Span[_read..];
        _read = _oldDomains.Count;
        return fresh;
    }

    /// <summary>Fires the triggers for all that happened to a variable since it had the old domain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Announce(in Domain old)
    {
        int x = old.Owner;
        ref Domain domain = ref _domains[x];
        domain.Owner = x;
        UnfixedCount -= domain.Min == domain.Max ? 1 : 0;
        Audience audience = _audiences[x];
        if (audience == Audience.None) return true;

        uint changes = _lists.Occupied(x) & (BitIf(domain.Min != old.Min, Change.Min) | BitIf(domain.Max != old.Max, Change.Max)
            | BitIf(domain.Min == domain.Max, Change.Fixed) | BitIf(true, Change.Any)
            | BitIf(domain.Min != old.Min | domain.Max != old.Max, Change.Bounds));
        if (audience >= Audience.Atoms && !AnnounceAtoms(in old, in domain)) return false;
        for (; changes != 0; changes &= changes - 1)
        {
            if (!FireAll(ListOf(x, (Change)(Bitset.Lowest(changes) >> 1)))) return false;
        }
        return true;

        static uint BitIf(bool happened, Change change) => (happened ? 1u : 0u) << ((2 * (int)change) + 1);
    }

    private bool AnnounceAtoms(in Domain old, in Domain now)
    {
        // The propagators that it wakes may change both domains, so all is read first.
        ref AtomLists lists = ref _atomLists[old.Owner];
        if (lists.Span >= WidestWithAtomLists) return AnnounceWide(old.Owner, now.Min != old.Min, now.Max != old.Max);
        int oldMin = (int)(old.Min - lists.Min), oldMax = (int)(old.Max - lists.Min);
        int min = (int)(now.Min - lists.Min), max = (int)(now.Max - lists.Min);
        int equal = lists.First[(int)AtomKind.Equal];
        if (now.Bits == 0)
        {
            if (!FireRange(equal, oldMin, min - 1) || !FireRange(equal, max + 1, oldMax)) return false;
        }
        else
        {
            equal += (int)(now.Origin - lists.Min);
            ulong watched = lists.EverWatchedValues << (int)(lists.Min - now.Origin);
            for (ulong removed = old.Bits & ~now.Bits & watched; removed != 0; removed &= removed - 1)
            {
                if (!FireAll(equal + Bitset.Lowest(removed))) return false;
            }
        }
        return (min != max || FireRange(lists.First[(int)AtomKind.NotEqual], min, min))
            && FireRange(lists.First[(int)AtomKind.AtMost], oldMin, min - 1)
            && FireRange(lists.First[(int)AtomKind.AtLeast], max + 1, oldMax);
    }

    private bool AnnounceWide(int x, bool minRose, bool maxFell) =>
        FireFalse(x, AtomKind.Equal)
        && (!IsFixed(x) || FireFalse(x, AtomKind.NotEqual))
        && (!minRose || FireFalse(x, AtomKind.AtMost))
        && (!maxFell || FireFalse(x, AtomKind.AtLeast));

    private bool AnnounceHole(Atom removed)
    {
        ref AtomLists lists = ref _atomLists[removed.Variable];
        int offset = (int)(removed.Value - lists.Min);
        return lists.Span >= WidestWithAtomLists || FireRange(lists.First[(int)AtomKind.Equal], offset, offset);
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
        for (int i = _lists.Head(list).Count - 1; i >= 0; i--)
        {
            (int start, int count) = _lists.Head(list);
            if (i < count && !Fire(in _lists.At(start + i))) return false;
        }
        return true;
    }

    /// <summary>Fires those watches on a wide variable whose atoms are false.</summary>
    private bool FireFalse(int x, AtomKind kind)
    {
        int list = _atomLists[x].First[(int)kind];
        for (int i = _lists.Head(list).Count - 1; i >= 0; i--)
        {
            if (i >= _lists.Head(list).Count) continue;
            ref Trigger trigger = ref _lists.At(_lists.Head(list).Start + i);
            if (IsFalse(new Atom(x, kind, _watches[trigger.Watch].Value)) && !Fire(in trigger)) return false;
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fire(in Trigger trigger)
    {
        (int id, int tag) = (trigger.Propagator, trigger.Tag);
        if (tag <= QueueTag + (int)Cost.Heavy)
        {
            _agenda.Enqueue(id, (Cost)(tag - QueueTag));
            return true;
        }
        if (_agenda.IsAsleep(id)) return true;
        _running = id;
        Propagations++;
        Propagator propagator = _propagators[id];
        if (CountsWakes) propagator.Wakes++;
        return propagator.Wake(this, tag);
    }
}
