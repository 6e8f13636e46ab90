using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Booleans;
using Vigil.Propagators.Lanes;

namespace Vigil.Compiling;

/// <summary>Gathers the clauses and counts of a <see cref="LaneNetwork"/>, or else a <see cref="BooleanNetwork"/>.</summary>
/// <remarks>A literal is kept as the code of a <see cref="Bit"/>, which stays valid if its variable is fixed later on.</remarks>
internal sealed class NetworkCollector(Store store)
{
    /// <summary>
    /// With more literals than this for each that would be watched, watches hear of so few that they beat a counter.
    /// </summary>
    private const int MostLiteralsPerWatch = 50;

    private List<(int, int, int)> _clauses = [];
    private List<(int AtLeast, int[] Literals)> _counts = [];

    /// <summary>Takes "at least so many of the atoms hold", for fewer than all, if it suits.</summary>
    public bool TryAdd(int count, ReadOnlySpan<Atom> atoms)
    {
        if (store.Log is not null || atoms.Length > MostLiteralsPerWatch * (count + 1L)) return false;
        foreach (Atom atom in atoms)
        {
            if (!Bit.Suits(store, atom.Variable) || store.IsTrue(atom) || store.IsFalse(atom)) return false;
        }
        if (count == 1 && atoms.Length <= 3)
            _clauses.Add((CodeOf(atoms[0]), CodeOf(atoms[1]), atoms.Length == 3 ? CodeOf(atoms[2]) : Bit.False.Code));
        else _counts.Add((count, Array.ConvertAll(atoms.ToArray(), CodeOf)));
        return true;
    }

    /// <summary>Activates the network, from the root's fixed point. False on a failure.</summary>
    public bool Finish()
    {
        if (_clauses.Count + _counts.Count == 0) return true;
        if (!store.Propagate()) return false;
        foreach (ref (int A, int B, int C) clause in CollectionsMarshal.AsSpan(_clauses))
            clause = (LiteralOf(clause.A), LiteralOf(clause.B), LiteralOf(clause.C));
        foreach ((_, int[] literals) in _counts)
        {
            foreach (ref int literal in literals.AsSpan()) literal = LiteralOf(literal);
        }
        Propagator network = LaneBundler.Of(store.VariableCount, _clauses, _counts) is LaneBundler bundles
            ? new LaneNetwork(store, bundles)
            : new BooleanNetwork(store, new Consequences(store.VariableCount, _clauses, _counts));
        (_clauses, _counts) = ([], []);
        return store.Activate(network);
    }

    private int CodeOf(Atom atom) => Bit.Of(store, atom).Code;

    private int LiteralOf(int code)
    {
        var bit = new Bit(code);
        if (store.IsFixed(bit.Variable)) return bit.IsFalse(store) ? Consequences.False : Consequences.True;
        return (2 * bit.Variable) + (bit.ToAtom(store).Value == store.Max(bit.Variable) ? 1 : 0);
    }
}
