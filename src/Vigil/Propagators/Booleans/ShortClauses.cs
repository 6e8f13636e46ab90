using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// All the root's clauses of two or three literals over two-valued variables. Unit propagation: a literal that becomes false
/// scans one run of memory that holds the rest of each of its clauses, so no watch moves.
/// </summary>
internal sealed class ShortClauses : Propagator
{
    private readonly Domains _domains;

    /// <summary>A variable's two literals have the numbers 2x and 2x + 1, in the order in which they were met.</summary>
    private readonly Bit[] _literals;
    private readonly Runs<(Bit First, Bit Second)> _rests;
    private readonly int[] _culprits = new int[3];

    /// <param name="store">The store.</param>
    /// <param name="clauses">The clauses. One of two literals ends with <see cref="Bit.False"/>.</param>
    public ShortClauses(Store store, List<(Bit, Bit, Bit)> clauses) : base(store)
    {
        _domains = store;
        _literals = new Bit[2 * store.VariableCount];
        _rests = Runs<(Bit, Bit)>.Gather(_literals.Length, runs =>
        {
            foreach ((Bit a, Bit b, Bit c) in clauses)
            {
                runs.Add(NumberOf(a), (b, c));
                runs.Add(NumberOf(b), (a, c));
                if (c != Bit.False) runs.Add(NumberOf(c), (a, b));
            }
        });
    }

    public override IEnumerable<int> Variables => _literals.Select(literal => literal.Variable);

    public override IEnumerable<int> Occurrences => _literals.SelectMany((literal, i) => Enumerable.Repeat(literal.Variable, _rests[i].Length));

    public override ReadOnlySpan<int> CulpritScope => _culprits;

    public override bool Activate(Store store)
    {
        for (int i = 0; i < _literals.Length; i++)
        {
            if (_rests[i].IsEmpty) continue;
            store.Subscribe(this, _literals[i].ToAtom(store), i);
            if (_literals[i].IsFalse(store) && !Wake(store, i)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        ReadOnlyDomains domains = store.View;
        ReadOnlySpan<(Bit First, Bit Second)> rests = _rests[tag];
        for (int i = 0; i < rests.Length; i++)
        {
            (Bit first, Bit second) = rests[i];
            if (first.Score(domains) + second.Score(domains) <= 1 && !Enforce(store, _rests.StartOf(tag) + i, tag)) return false;
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        throw new InvalidOperationException("The root's clauses are never a child.");

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        (Bit first, Bit second) = _rests.Items[hint];
        why.Add(!_literals[_rests.RunOf(hint)].ToAtom(_domains));
        Bit other = first.Variable == atom.Variable ? second : first;
        if (other != Bit.False) why.Add(!other.ToAtom(_domains));
    }

    private bool Enforce(Store store, int rest, int falsified)
    {
        (Bit first, Bit second) = _rests.Items.At(rest);
        Atom unit = (second.IsFalse(store) ? first : second).ToAtom(store);
        if (store.Assign(unit.Variable, unit.Value, rest)) return true;
        (_culprits[0], _culprits[1], _culprits[2]) = (_literals[falsified].Variable, first.Variable, second.Variable);
        return false;
    }

    private int NumberOf(Bit literal)
    {
        int number = 2 * literal.Variable;
        if (_literals[number] != default && _literals[number] != literal) number++;
        _literals[number] = literal;
        return number;
    }
}
