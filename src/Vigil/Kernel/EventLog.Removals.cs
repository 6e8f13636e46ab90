namespace Vigil.Kernel;

// Finding the entry that removed a value, which explanations of tables and elements ask for often.
internal sealed partial class EventLog
{
    private const int WidestIndexed = 2048;
    private const long Unindexed = long.MinValue;

    /// <summary>For each value of the indexed variables, the entry that last removed it. Backtracking leaves it stale.</summary>
    private Pile<int> _removals = new();

    private int CauseOfRemoval(int x, long value)
    {
        ref History history = ref _histories[x];
        ref Domain root = ref history.Root;
        if (value < root.Min || value > root.Max) return None;
        if (root.Bits != 0 && ((root.Bits >> (int)(value - root.Origin)) & 1) == 0) return None;
        if (history.LastValue != None && EntryOfRemoval(in history, Atom.NotEqual(x, value)) is int entry and not None)
            return entry;
        if (root.Bits == 0 && store.GapsOf(x) is WideDomain gaps && (!gaps.IsDeclared(value) || gaps.IsHole(store, value)))
            return None;
        return value < store.Min(x)
            ? FirstWith(history.LastMin, Atom.AtLeast(x, value + 1))
            : FirstWith(history.LastMax, Atom.AtMost(x, value - 1));
    }

    private int EntryOfRemoval(in History history, Atom removal)
    {
        if (history.Removals != Unindexed)
        {
            int guess = _removals[(int)(history.Removals + removal.Value)];
            return guess < Count && _entries[guess].Fact == removal ? guess : None;
        }
        int entry = history.LastValue;
        while (entry != None && _entries[entry].Fact != removal) entry = _entries[entry].Previous;
        return entry;
    }

    /// <summary>
    /// Notes that the next entry removes the value. Only the root's values need a place, and only once there is a removal.
    /// </summary>
    private void IndexRemoval(ref History history, long value)
    {
        if (history.Removals == Unindexed)
        {
            if (history.Root.Max - history.Root.Min > WidestIndexed) return;
            history.Removals = _removals.Count - history.Root.Min;
            for (long i = history.Root.Min; i <= history.Root.Max; i++) _removals.Push(0);
        }
        _removals[(int)(history.Removals + value)] = Count;
    }
}
