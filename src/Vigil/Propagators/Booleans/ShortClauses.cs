using System.Runtime.InteropServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// All the root's clauses of two or three literals over two-valued variables. Unit propagation: a literal that becomes false
/// scans one run of memory that holds the rest of each of its clauses, so no watch moves.
/// </summary>
internal sealed class ShortClauses : Propagator
{
    private readonly Domains _domains;
    private readonly Bit[] _literals;

    /// <summary>The rests of the clauses of literal <c>i</c> are those from <c>_starts[i]</c> to <c>_starts[i + 1]</c>.</summary>
    private readonly int[] _starts;
    private readonly (Bit First, Bit Second)[] _rests;
    private readonly int[] _culprits = new int[3];

    /// <param name="store">The store.</param>
    /// <param name="clauses">Three literals for each clause. A clause of two ends with <see cref="Bit.False"/>.</param>
    public ShortClauses(Store store, List<Bit> clauses) : base(store)
    {
        _domains = store;
        ReadOnlySpan<Bit> all = CollectionsMarshal.AsSpan(clauses);

        // A variable's two literals get the numbers 2x and 2x + 1, in the order in which they are met.
        _literals = new Bit[2 * store.VariableCount];
        _starts = new int[_literals.Length + 1];
        foreach (Bit literal in all)
        {
            if (literal != Bit.False) _starts[NumberOf(literal)]++;
        }
        for (int i = 1; i < _starts.Length; i++) _starts[i] += _starts[i - 1];
        _rests = new (Bit, Bit)[_starts[^1]];
        for (int i = all.Length - 3; i >= 0; i -= 3)
        {
            _rests[--_starts[NumberOf(all[i])]] = (all[i + 1], all[i + 2]);
            _rests[--_starts[NumberOf(all[i + 1])]] = (all[i], all[i + 2]);
            if (all[i + 2] != Bit.False) _rests[--_starts[NumberOf(all[i + 2])]] = (all[i], all[i + 1]);
        }
    }

    public override IEnumerable<int> Variables => _literals.Select(literal => literal.Variable);

    public override ReadOnlySpan<int> CulpritScope => _culprits;

    public override bool Activate(Store store)
    {
        for (int i = 0; i < _literals.Length; i++)
        {
            if (_starts[i] == _starts[i + 1]) continue;
            store.Subscribe(this, _literals[i].ToAtom(store), i);
            if (_literals[i].IsFalse(store) && !Wake(store, i)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        (Bit First, Bit Second)[] rests = _rests;
        ReadOnlyDomains domains = store.View;
        for (int i = _starts.At(tag), end = _starts.At(tag + 1); i < end; i++)
        {
            (Bit first, Bit second) = rests.At(i);
            ulong firstBits = domains.BitsOf(first.Variable), secondBits = domains.BitsOf(second.Variable);
            bool firstIsFalse = (firstBits & first.Mask) == 0, secondIsFalse = (secondBits & second.Mask) == 0;

            // One test that seldom passes, in place of four that the processor cannot foresee.
            if (!((firstIsFalse | secondIsFalse) & (firstBits != first.Mask) & (secondBits != second.Mask))) continue;
            Atom unit = (firstIsFalse && !secondIsFalse ? second : first).ToAtom(store);
            if (store.Assign(unit.Variable, unit.Value, i)) continue;
            (_culprits[0], _culprits[1], _culprits[2]) = (_literals[tag].Variable, first.Variable, second.Variable);
            return false;
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        throw new InvalidOperationException("The root's clauses are never a child.");

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        (Bit first, Bit second) = _rests[hint];
        why.Add(!_literals[OwnerOf(hint)].ToAtom(_domains));
        Bit other = first.Variable == atom.Variable ? second : first;
        if (other != Bit.False) why.Add(!other.ToAtom(_domains));
    }

    private int NumberOf(Bit literal)
    {
        int number = 2 * literal.Variable;
        if (_literals[number] != default && _literals[number] != literal) number++;
        _literals[number] = literal;
        return number;
    }

    /// <summary>The literal in whose run a rest lies.</summary>
    private int OwnerOf(int rest)
    {
        int low = 0, high = _literals.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (_starts[middle + 1] <= rest) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}
