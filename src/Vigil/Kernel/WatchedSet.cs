namespace Vigil.Kernel;

/// <summary>The watches on one satisfying set. Losing any of its atoms wakes the owner with the tag.</summary>
internal struct WatchedSet(int tag)
{
    private Pile<int> _watches = new();
    private int _inUse;

    public void MoveTo(Store store, Propagator owner, SatisfyingSet set)
    {
        ReadOnlySpan<Atom> atoms = set.Atoms;
        while (_watches.Count < atoms.Length) _watches.Push(store.NewWatch(owner, tag));
        for (int i = 0; i < atoms.Length; i++) store.MoveWatch(_watches[i], atoms[i]);
        for (int i = atoms.Length; i < _inUse; i++) store.ClearWatch(_watches[i]);
        _inUse = atoms.Length;
    }

    /// <summary>
    /// Watches a new set of the child. If there is none, the old set stays, and is valid again after backtracking.
    /// </summary>
    public bool TryMoveTo(Store store, Propagator owner, Propagator child)
    {
        if (store.FindSatisfyingSet(child) is not SatisfyingSet set) return false;
        MoveTo(store, owner, set);
        return true;
    }
}
