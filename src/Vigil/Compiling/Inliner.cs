using Vigil.Connectives.Inline;
using Vigil.Kernel;
using Vigil.Propagators.Booleans;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Unary;

namespace Vigil.Compiling;

/// <summary>
/// Builds the propagators that hold atoms and relations as values. Each method gives null if the formula is anything else.
/// </summary>
internal sealed class Inliner(Store store)
{
    public Propagator? Alone(Formula formula) => formula switch
    {
        AtomFormula literal => new Standalone<Literal>(store, new(literal.Atom)),
        RelationFormula { Kind: RelationKind.LessOrEqual } relation => new Standalone<LessOrEqual>(store, AsLess(relation)),
        RelationFormula { Kind: RelationKind.Equal } relation => new Standalone<Equal>(store, AsEqual(relation)),
        RelationFormula relation => new Standalone<NotEqual>(store, AsNotEqual(relation)),
        _ => null,
    };

    public Propagator? Imply(Atom control, Formula formula) => formula switch
    {
        AtomFormula literal => new InlineImply<Literal>(store, control, new(literal.Atom)),
        RelationFormula { Kind: RelationKind.LessOrEqual } relation =>
            new InlineImply<LessOrEqual>(store, control, AsLess(relation)),
        RelationFormula { Kind: RelationKind.Equal } relation => new InlineImply<Equal>(store, control, AsEqual(relation)),
        RelationFormula relation => new InlineImply<NotEqual>(store, control, AsNotEqual(relation)),
        _ => null,
    };

    public Propagator? Reify(Atom control, Formula formula) => formula switch
    {
        AtomFormula literal => new InlineReify<Literal, Literal>(store, control, new(literal.Atom), new(!literal.Atom)),
        RelationFormula { Kind: RelationKind.LessOrEqual } relation =>
            new InlineReify<LessOrEqual, LessOrEqual>(store, control, AsLess(relation), AsLess((RelationFormula)!relation)),
        RelationFormula relation => new InlineReify<Equal, NotEqual>(
            store, relation.Kind == RelationKind.Equal ? control : !control, AsEqual(relation), AsNotEqual(relation))
        {
            SharesTriggers = true,
        },
        _ => null,
    };

    public Propagator? AtLeast(int count, Formula[] children)
    {
        if (count > InlineAtLeast<Literal>.LargestCount) return null;
        if (Array.TrueForAll(children, child => child is AtomFormula))
            return AtLeast(count, Array.ConvertAll(children, child => ((AtomFormula)child).Atom));

        var relations = new RelationFormula[children.Length];
        for (int i = 0; i < relations.Length; i++)
        {
            if (AsRelation(children[i]) is not RelationFormula relation || (i > 0 && relation.Kind != relations[0].Kind))
                return null;
            relations[i] = relation;
        }
        return relations[0].Kind switch
        {
            RelationKind.LessOrEqual => new InlineAtLeast<LessOrEqual>(store, count, Array.ConvertAll(relations, AsLess)),
            RelationKind.Equal => new InlineAtLeast<Equal>(store, count, Array.ConvertAll(relations, AsEqual)),
            _ => new InlineAtLeast<NotEqual>(store, count, Array.ConvertAll(relations, AsNotEqual)),
        };
    }

    public Propagator AtLeast(int count, Atom[] atoms) => Array.TrueForAll(atoms, IsOpenBoolean)
        ? new InlineAtLeast<BooleanLiteral>(store, count, Array.ConvertAll(atoms, atom => BooleanLiteral.Of(store, atom)))
        : new InlineAtLeast<Literal>(store, count, Array.ConvertAll(atoms, atom => new Literal(atom)));

    private bool IsOpenBoolean(Atom atom) => store.Count(atom.Variable) == 2 && !store.IsTrue(atom) && !store.IsFalse(atom);

    /// <summary>Among relations, an atom is a relation with the constant 0.</summary>
    private static RelationFormula? AsRelation(Formula formula) => formula is not AtomFormula { Atom: var atom }
        ? formula as RelationFormula
        : atom.Kind switch
        {
            AtomKind.AtMost => new(atom.Variable, -atom.Value, RelationKind.LessOrEqual, Domains.Zero),
            AtomKind.AtLeast => new(Domains.Zero, atom.Value, RelationKind.LessOrEqual, atom.Variable),
            AtomKind.Equal => new(Domains.Zero, atom.Value, RelationKind.Equal, atom.Variable),
            _ => new(Domains.Zero, atom.Value, RelationKind.NotEqual, atom.Variable),
        };

    private static LessOrEqual AsLess(RelationFormula relation) => new(relation.X, relation.Offset, relation.Y);

    private static Equal AsEqual(RelationFormula relation) => new(relation.X, relation.Offset, relation.Y);

    /// <summary>The variable that was declared later becomes y, which is the one watched while it is unfixed.</summary>
    private static NotEqual AsNotEqual(RelationFormula relation) =>
        relation.X < relation.Y ? new(relation.X, relation.Offset, relation.Y) : new(relation.Y, -relation.Offset, relation.X);
}
