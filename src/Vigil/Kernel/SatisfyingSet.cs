namespace Vigil.Kernel;

/// <summary>Collects the atoms of a satisfying set (section 3.3 of the paper).</summary>
internal sealed class SatisfyingSet
{
    private Pile<Atom> _atoms = new();

    /// <summary>The number of atoms. Lower it to take back the last ones.</summary>
    public int Count
    {
        get => _atoms.Count;
        set => _atoms.Count = value;
    }

    public ReadOnlySpan<Atom> Atoms => _atoms.Span;

    /// <summary>Adds an atom, and returns true.</summary>
    public bool Add(Atom atom)
    {
        _atoms.Push(atom);
        return true;
    }

    /// <summary>Adds two atoms, and returns true.</summary>
    public bool Add(Atom first, Atom second) => Add(first) && Add(second);

    /// <summary>Adds a child's set. If it has none, this set stays as it was.</summary>
    public bool TryAdd(Domains domains, Propagator child)
    {
        int count = Count;
        if (child.FindSatisfyingSet(domains, this)) return true;
        Count = count;
        return false;
    }

    /// <summary>
    /// The trivial generator of Definition 5: two atoms on an unfixed variable that exclude each other, and so imply anything.
    /// </summary>
    /// <returns>False, with nothing added, if all the variables are fixed.</returns>
    public bool TryAddUnfixed(Domains domains, ReadOnlySpan<int> variables)
    {
        // Search tends to fix the last variable last.
        for (int i = variables.Length - 1; i >= 0; i--)
        {
            int x = variables[i];
            if (domains.IsFixed(x)) continue;
            long middle = (domains.Min(x) + domains.Max(x)) >> 1;
            return Add(Atom.AtMost(x, middle), Atom.AtLeast(x, middle + 1));
        }
        return false;
    }

    /// <summary>Adds <c>x == min(x)</c> for each variable, and returns true.</summary>
    public bool AddValues(Domains domains, ReadOnlySpan<int> variables)
    {
        foreach (int x in variables) Add(Atom.Equal(x, domains.Min(x)));
        return true;
    }

    /// <summary>Whether every atom is true, so that the constraint is entailed.</summary>
    public bool IsTrue(Domains domains)
    {
        foreach (Atom atom in Atoms)
        {
            if (!domains.IsTrue(atom)) return false;
        }
        return true;
    }
}
