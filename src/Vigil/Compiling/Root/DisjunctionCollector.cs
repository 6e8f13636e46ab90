using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Compiling;

/// <summary>Gathers the root's short ORs of bounds and precedences, reified precedences among them.</summary>
internal sealed class DisjunctionCollector(Store store)
{
    private const int Narrow = 2, Wide = 4;

    private readonly List<LessOrEqual> _narrow = [], _wide = [];

    public IEnumerable<Propagator> Finish()
    {
        if (_narrow.Count > 0) yield return new ShortDisjunctions(store, Narrow, [.. _narrow]);
        if (_wide.Count > 0) yield return new ShortDisjunctions(store, Wide, [.. _wide]);
    }

    /// <summary>Takes the formula, if it suits.</summary>
    public bool TryAdd(Formula formula) => formula switch
    {
        RelationFormula => TryAddOr(formula),
        AtLeastFormula { IsOr: true, IsConstructive: false, Children.Length: <= Wide } or => TryAddOr(or.Children),

        // What suits has a negation that suits too.
        XorFormula { Operands: [var left, var right] } => TryAddOr(left, right) && TryAddOr(!left, !right),
        _ => false,
    };

    private bool TryAddOr(params ReadOnlySpan<Formula> children)
    {
        Span<LessOrEqual> relations = stackalloc LessOrEqual[children.Length <= Narrow ? Narrow : Wide];
        relations.Fill(ShortDisjunctions.Never);
        for (int i = 0; i < children.Length; i++)
        {
            if (AsPrecedence(children[i]) is not LessOrEqual relation) return false;
            relations[i] = relation;
        }
        (children.Length <= Narrow ? _narrow : _wide).AddRange(relations);
        return true;
    }

    private LessOrEqual? AsPrecedence(Formula formula) => formula switch
    {
        RelationFormula { Kind: RelationKind.LessOrEqual } relation => relation.AsLessOrEqual(),
        AtomFormula literal => AsPrecedence(RelationFormula.Of(AsBound(literal.Atom))),
        _ => null,
    };

    /// <summary>An equality with an end of the domain is a bound.</summary>
    private Atom AsBound(Atom atom) => atom.Kind switch
    {
        AtomKind.NotEqual => !AsBound(!atom),
        AtomKind.Equal when atom.Value == store.Min(atom.Variable) => Atom.AtMost(atom.Variable, atom.Value),
        AtomKind.Equal when atom.Value == store.Max(atom.Variable) => Atom.AtLeast(atom.Variable, atom.Value),
        _ => atom,
    };
}
