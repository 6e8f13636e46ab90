using System.Diagnostics;
using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Booleans;

namespace Vigil.Compiling;

/// <summary>
/// Turns small root formulas over two-valued variables into clauses, where unit propagation prunes as much as the tree.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="post">Posts a clause of open atoms on different variables. False if that fails at once.</param>
internal sealed class ClauseCollector(Store store, Func<ReadOnlySpan<Atom>, bool> post)
{
    private readonly List<Atom> _clause = [];
    private bool _isConsistent = true;

    /// <returns>Null if the formula does not suit; else whether posting succeeded.</returns>
    public bool? TryPost(Formula formula)
    {
        switch (formula)
        {
            case XorFormula { Operands: [var left, var right] }
                when Guarded(left, right) is (Atom unless, Formula other) && IsFlat(!other):
                Add(unless, other);
                Add(!unless, !other);
                return _isConsistent;
            case AtLeastFormula { IsOr: true, Children: [var left, var right] }
                when Guarded(left, right) is (Atom unless, Formula other):
                Add(unless, other);
                return _isConsistent;
            default:
                if (!IsFlat(formula)) return null;
                Add(Atom.False, formula);
                return _isConsistent;
        }
    }

    private (Atom, Formula)? Guarded(Formula left, Formula right) => (left, right) switch
    {
        (AtomFormula guard, _) when IsFlat(guard) && IsFlat(right) => (guard.Atom, right),
        (_, AtomFormula guard) when IsFlat(guard) && IsFlat(left) => (guard.Atom, left),
        _ => null,
    };

    /// <summary>Whether the formula is a few clauses.</summary>
    private bool IsFlat(Formula formula)
    {
        if (formula is AtomFormula literal) return Bit.Suits(store, literal.Atom.Variable);
        if (formula is RelationFormula relation) return Bit.Suits(store, relation.X) && Bit.Suits(store, relation.Y);
        if (formula is not AtLeastFormula junction || !(junction.IsOr || junction.IsAnd)) return false;
        foreach (Formula child in junction.Children)
        {
            if (child is not AtomFormula || !IsFlat(child)) return false;
        }
        return true;
    }

    /// <summary>Adds the clauses of <c>unless | formula</c>.</summary>
    private void Add(Atom unless, Formula formula)
    {
        switch (formula)
        {
            case AtomFormula literal:
                AddClause(unless, literal.Atom);
                break;
            case AtLeastFormula { IsAnd: true } and:
                foreach (Formula child in and.Children) Add(unless, child);
                break;
            case AtLeastFormula or:
                AddClause([unless, .. or.Children.Select(child => ((AtomFormula)child).Atom)]);
                break;
            case RelationFormula relation:
                foreach (long value in store.Values(relation.X))
                    AddClause(unless, Atom.NotEqual(relation.X, value), relation.ConditionOnY(value));
                AddUnsupported(unless, relation);
                break;
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>A value of y with no partner at all needs its own clause: the two that exclude it are not unit.</summary>
    private void AddUnsupported(Atom unless, RelationFormula relation)
    {
        foreach (long value in store.Values(relation.Y))
        {
            if (!relation.ConditionOnY(store.Min(relation.X)).HoldsFor(value)
                && !relation.ConditionOnY(store.Max(relation.X)).HoldsFor(value))
            {
                AddClause(unless, Atom.NotEqual(relation.Y, value));
            }
        }
    }

    private void AddClause(params ReadOnlySpan<Atom> atoms)
    {
        _clause.Clear();
        foreach (Atom atom in atoms)
        {
            int x = atom.Variable;
            bool atMin = atom.HoldsFor(store.Min(x)), atMax = atom.HoldsFor(store.Max(x));
            if (atMin && atMax) return;
            if (atMin || atMax) _clause.Add(Atom.Equal(x, atMin ? store.Min(x) : store.Max(x)));
        }

        // Sorting brings a variable's literals together: a repeat is dropped, and both values make the clause true.
        _clause.Sort(static (a, b) => a.Variable - b.Variable);
        int count = 0;
        for (int i = 0; i < _clause.Count; i++)
        {
            if (count == 0 || _clause[count - 1].Variable != _clause[i].Variable) _clause[count++] = _clause[i];
            else if (_clause[count - 1] != _clause[i]) return;
        }

        _isConsistent = _isConsistent && count > 0 && post(CollectionsMarshal.AsSpan(_clause)[..count]);
    }
}
