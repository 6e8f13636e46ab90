using Vigil.Kernel;
using Vigil.Learning;
using Vigil.Propagators.Booleans;
using Vigil.Propagators.Comparisons;

namespace Vigil.Compiling;

/// <summary>
/// Compiles the root's disjunctions for learning: a child may get a Boolean, which search can decide and clauses can name.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="clauses">Takes the disjunctions of atoms.</param>
/// <param name="postTree">Posts a formula as a propagator.</param>
internal sealed class ChildLiterals(Store store, ClauseStore clauses, Func<Formula, bool> postTree)
{
    private const int MostNamedChildren = 2, WidestInTrees = 1 << 16;

    private readonly List<Precedence> _precedences = [];
    private bool _isConsistent = true;

    /// <summary>
    /// The new Booleans. Search need not fix them: once all else is fixed, one that is open has a child that holds.
    /// </summary>
    public List<int> Booleans { get; } = [];

    /// <summary>The relations that a Boolean switches on.</summary>
    public List<(Atom Control, int X, int Y)> Links { get; } = [];

    public IEnumerable<Propagator> Finish() => _precedences.Count == 0 ? [] : [new Precedences(store, [.. _precedences])];

    /// <returns>False if posting fails at once.</returns>
    public bool Post(Formula formula)
    {
        if (formula is not XorFormula { Operands: [var left, var right] } || !(TrySplit(left, right) || TrySplit(right, left)))
            Imply(Atom.True, formula);
        return _isConsistent;
    }

    /// <summary>Posts an exclusive or with an atom as two implications, if those are clauses or precedences.</summary>
    private bool TrySplit(Formula guard, Formula other)
    {
        if (guard is not AtomFormula { Atom: var unless }) return false;
        if (other is not (AtomFormula or RelationFormula { Kind: RelationKind.LessOrEqual }) && !IsOverAtoms(other)) return false;
        Imply(!unless, other);
        Imply(unless, !other);
        return true;
    }

    private static bool IsOverAtoms(Formula formula) =>
        formula is AtLeastFormula junction && (junction.IsOr || junction.IsAnd)
            && Array.TrueForAll(junction.Children, child => child is AtomFormula);

    /// <summary>
    /// Longer disjunctions learn better as watched trees. On very wide domains, though, it matters more to refute cycles.
    /// </summary>
    private bool IsWorthNaming(Formula[] children) => children.Count(child => child is not AtomFormula) <= MostNamedChildren
        || Array.Exists(children, child =>
            child is RelationFormula { Kind: RelationKind.LessOrEqual } order && IsWide(order.X) && IsWide(order.Y));

    private bool IsWide(int x) => store.Max(x) - store.Min(x) > WidestInTrees;

    private void Imply(Atom control, Formula formula)
    {
        if (!_isConsistent || store.IsFalse(control)) return;
        if (formula is RelationFormula relation && !store.IsTrue(control) && store.Log!.IsTwoValued(control.Variable))
            Links.Add((control, relation.X, relation.Y));
        switch (formula)
        {
            case AtomFormula literal:
                _isConsistent = clauses.Require(store, [!control, literal.Atom]);
                break;
            case AtLeastFormula { IsAnd: true } all:
                foreach (Formula child in all.Children) Imply(control, child);
                break;
            case AtLeastFormula { IsOr: true, IsConstructive: false } any when IsWorthNaming(any.Children):
                ImplyOneOf(control, any.Children);
                break;
            case RelationFormula { Kind: RelationKind.LessOrEqual } order when AsBit(control) is Bit bit:
                _precedences.Add(new Precedence(bit, order.AsLessOrEqual()));
                break;
            default:
                _isConsistent =
                    postTree(store.IsTrue(control) ? formula : new AtLeastFormula(1, [new AtomFormula(!control), formula]));
                break;
        }
    }

    private void ImplyOneOf(Atom control, Formula[] children)
    {
        if (store.IsTrue(control) && children is [Formula first, Formula second])
        {
            // One Boolean chooses between two children.
            if (second is AtomFormula) (first, second) = (second, first);
            Imply(!LiteralOf(first), second);
            return;
        }
        Atom[] atoms = [!control, .. children.Select(LiteralOf)];
        _isConsistent = _isConsistent && clauses.Require(store, atoms);
    }

    private Atom LiteralOf(Formula child)
    {
        if (child is AtomFormula literal) return literal.Atom;
        Booleans.Add(store.NewVariable(0, 1));
        var control = Atom.AtLeast(Booleans[^1], 1);
        Imply(control, child);
        return control;
    }

    /// <summary>A control that is not false as the value of a variable with two; null if it is none.</summary>
    private Bit? AsBit(Atom control)
    {
        int x = control.Variable;
        if (store.IsTrue(control)) return Bit.True;
        return store.Log!.IsTwoValued(x) && Bit.Suits(store, x) ? Bit.Of(store, control) : null;
    }
}
