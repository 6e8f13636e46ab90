namespace Vigil.Kernel;

// Slow convergence makes a variable's chain of bounds very long, and analysis would then walk it for each of its entries.
internal sealed partial class EventLog
{
    /// <summary>A walk of more steps than this goes on by shortcuts.</summary>
    private const int ShortWalk = 16;

    /// <summary>
    /// For each entry, perhaps an earlier one of its chain. Backtracking leaves it stale, so it is checked when read.
    /// </summary>
    private Pile<int> _shortcuts = new();

    private int LastBefore(int entry, int position)
    {
        for (int steps = 0; entry >= position; entry = _entries[entry].Previous)
        {
            if (++steps == ShortWalk) entry = Earliest(entry, position, Atom.NotEqual(Domains.Zero, long.MinValue));
        }
        return entry;
    }

    /// <summary>The first entry of a chain of bounds that is at least as tight as the given bound.</summary>
    private int FirstWith(int entry, Atom bound)
    {
        for (int steps = 0; Reaches(_entries[entry].Previous, 0, bound); entry = _entries[entry].Previous)
        {
            if (++steps == ShortWalk) return Earliest(entry, 0, bound);
        }
        return entry;
    }

    /// <summary>
    /// The earliest entry of a chain that is from the position on and within the bound. It halves the path that it takes.
    /// </summary>
    private int Earliest(int entry, int position, Atom bound)
    {
        while (_shortcuts.Count <= entry) _shortcuts.Push(None);
        for (int skipped = None; ;)
        {
            int next = _shortcuts[entry];
            bool isShortcut = Reaches(next, position, bound)
                && _entries[next].Fact.Variable == _entries[entry].Fact.Variable
                && _entries[next].Fact.Kind == _entries[entry].Fact.Kind;
            if (!isShortcut && !Reaches(next = _entries[entry].Previous, position, bound)) return entry;
            if (skipped != None) _shortcuts[skipped] = next;
            (skipped, entry) = (skipped == None ? entry : None, next);
        }
    }

    private bool Reaches(int entry, int position, Atom bound) => entry >= position && bound.HoldsFor(_entries[entry].Fact.Value);
}
