using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// Finds a satisfying set whose atoms can all hold together, which proves that the constraint has a solution.
/// Where a generator's atoms contradict each other, it splits the variable's domain and asks again.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="oracle">A propagator of the constraint that is never active.</param>
internal sealed class SupportFinder(Store store, Propagator oracle)
{
    private const int MostSplits = 256, None = -1;

    private int _splitsLeft;

    /// <summary>The last set that was found.</summary>
    public SatisfyingSet Set { get; } = new();

    /// <summary>Whether the last search needed more than one answer of the generator.</summary>
    public bool HasSplit => _splitsLeft < MostSplits;

    /// <summary>False only if the constraint cannot hold. Once the splits are used up, any set will do.</summary>
    public bool Find()
    {
        _splitsLeft = MostSplits;
        return Search();
    }

    /// <summary>The same, with x in <c>min..max</c>.</summary>
    public bool FindWith(int x, long min, long max)
    {
        _splitsLeft = MostSplits;
        return SearchWith(x, min, max);
    }

    /// <summary>Whether the last set's atoms on x allow the value.</summary>
    public bool Allows(int x, long value)
    {
        foreach (Atom atom in Set.Atoms)
        {
            if (atom.Variable == x && !atom.HoldsFor(value)) return false;
        }
        return true;
    }

    private bool SearchWith(int x, long min, long max)
    {
        int before = store.Suppositions;
        bool isFound = store.Suppose(x, min, max) && Search();
        store.KeepSuppositions(before);
        return isFound;
    }

    private bool Search()
    {
        Set.Count = 0;
        store.SatisfyingSetCalls++;
        if (!oracle.FindSatisfyingSet(store, Set)) return false;

        int before = store.Suppositions, x = ContradictedVariable();
        store.KeepSuppositions(before);
        if (x == None || _splitsLeft == 0) return true;
        _splitsLeft--;
        long min = store.Min(x), max = store.Max(x), middle = (min + max) >> 1;
        return SearchWith(x, min, middle) || SearchWith(x, middle + 1, max);
    }

    /// <summary>A variable with no value that satisfies all its atoms, if there is one. It leaves suppositions behind.</summary>
    private int ContradictedVariable()
    {
        foreach (Atom atom in Set.Atoms)
        {
            if (atom.Kind == AtomKind.NotEqual) continue;
            long min = atom.Kind == AtomKind.AtMost ? long.MinValue : atom.Value;
            long max = atom.Kind == AtomKind.AtLeast ? long.MaxValue : atom.Value;
            if (!store.Suppose(atom.Variable, min, max)) return atom.Variable;
        }
        foreach (Atom atom in Set.Atoms)
        {
            int x = atom.Variable;
            if (atom.Kind != AtomKind.NotEqual || atom.Value != store.Min(x)) continue;
            while (!Allows(x, store.Min(x)))
            {
                if (!store.Suppose(x, store.Min(x) + 1, long.MaxValue)) return x;
            }
        }
        return None;
    }
}
