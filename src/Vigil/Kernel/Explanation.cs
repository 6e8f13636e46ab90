using System.Diagnostics;

namespace Vigil.Kernel;

/// <summary>
/// What an explainer gets: the domains as they were at one position of the log, and a place for atoms that held there.
/// </summary>
internal sealed class Explanation(EventLog log)
{
    private Pile<Atom> _atoms = new();

    public int Position { get; set; }

    public ReadOnlySpan<Atom> Atoms => _atoms.Span;

    public long Min(int x) => log.MinAt(x, Position);

    public long Max(int x) => log.MaxAt(x, Position);

    /// <summary>The lower bound at the root. An atom that holds there costs nothing in a learned clause.</summary>
    public long RootMin(int x) => log.MinAt(x, 0);

    public long RootMax(int x) => log.MaxAt(x, 0);

    public bool IsFixed(int x) => Min(x) == Max(x);

    public bool Contains(int x, long value) => log.ContainsAt(x, value, Position);

    public bool IsFalse(Atom atom) => IsTrue(!atom);

    public bool IsTrue(Atom atom) => atom.Kind switch
    {
        AtomKind.Equal => Min(atom.Variable) == atom.Value && Max(atom.Variable) == atom.Value,
        AtomKind.NotEqual => !Contains(atom.Variable, atom.Value),
        AtomKind.AtMost => Max(atom.Variable) <= atom.Value,
        _ => Min(atom.Variable) >= atom.Value,
    };

    public bool IsTrueAtRoot(Atom atom) => IsTrue(atom) && log.CauseOf(atom) == EventLog.None;

    public void Clear() => _atoms.Count = 0;

    public void Add(Atom atom)
    {
        Debug.Assert(IsTrue(atom), "An explanation names an atom that did not hold.");
        _atoms.Push(atom);
    }

    public void Add(Atom first, Atom second)
    {
        Add(first);
        Add(second);
    }

    public void AddMin(int x) => Add(Atom.AtLeast(x, Min(x)));

    public void AddMax(int x) => Add(Atom.AtMost(x, Max(x)));

    public void AddBounds(int x)
    {
        long min = Min(x), max = Max(x);
        if (min == max) Add(Atom.Equal(x, min));
        else Add(Atom.AtLeast(x, min), Atom.AtMost(x, max));
    }

    /// <summary>Adds <c>x != v</c> for each value of <c>min..max</c> that was removed alone, and not by a bound.</summary>
    public void AddHoles(int x, long min, long max)
    {
        for (int entry = log.LastValueEntry(x, Position); entry != EventLog.None; entry = log[entry].Previous)
        {
            Atom fact = log[entry].Fact;
            if (fact.Kind == AtomKind.NotEqual && fact.Value >= min && fact.Value <= max) Add(fact);
        }
    }

    /// <summary>Adds all that was known of the variables: weak, but always enough.</summary>
    public void AddDomains(params ReadOnlySpan<int> variables)
    {
        foreach (int x in variables)
        {
            AddBounds(x);
            if (!IsFixed(x)) AddHoles(x, Min(x), Max(x));
        }
    }
}
