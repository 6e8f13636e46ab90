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
        RelationFormula { Kind: RelationKind.LessOrEqual } order => new Standalone<LessOrEqual>(store, order.AsLessOrEqual()),
        RelationFormula { Kind: RelationKind.Equal } relation => new Standalone<Equal>(store, relation.AsEqual()),
        RelationFormula relation => new Standalone<NotEqual>(store, relation.AsNotEqual()),
        _ => null,
    };

    public Propagator? Imply(Atom control, Formula formula) => formula switch
    {
        AtomFormula literal => new InlineImply<Literal>(store, control, new(literal.Atom)),
        RelationFormula { Kind: RelationKind.LessOrEqual } order =>
            new InlineImply<LessOrEqual>(store, control, order.AsLessOrEqual()),
        RelationFormula { Kind: RelationKind.Equal } relation => new InlineImply<Equal>(store, control, relation.AsEqual()),
        RelationFormula relation => new InlineImply<NotEqual>(store, control, relation.AsNotEqual()),
        _ => null,
    };

    public Propagator? Reify(Atom control, Formula formula) => formula switch
    {
        AtomFormula literal => new InlineReify<Literal, Literal>(store, control, new(literal.Atom), new(!literal.Atom)),
        RelationFormula { Kind: RelationKind.LessOrEqual } order => new InlineReify<LessOrEqual, LessOrEqual>(
            store, control, order.AsLessOrEqual(), ((RelationFormula)!order).AsLessOrEqual()),
        RelationFormula relation => new InlineReify<Equal, NotEqual>(
            store, relation.Kind == RelationKind.Equal ? control : !control, relation.AsEqual(), relation.AsNotEqual())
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
            RelationKind.LessOrEqual => AtLeastOf(relation => relation.AsLessOrEqual()),
            RelationKind.Equal => AtLeastOf(relation => relation.AsEqual()),
            _ => AtLeastOf(relation => relation.AsNotEqual()),
        };

        Propagator AtLeastOf<T>(Converter<RelationFormula, T> convert) where T : struct, IRelation =>
            new InlineAtLeast<T>(store, count, Array.ConvertAll(relations, convert));
    }

    public Propagator AtLeast(int count, Atom[] atoms) => Array.TrueForAll(atoms, IsOpenBoolean)
        ? new InlineAtLeast<BooleanLiteral>(store, count, Array.ConvertAll(atoms, atom => BooleanLiteral.Of(store, atom)))
        : new InlineAtLeast<Literal>(store, count, Array.ConvertAll(atoms, atom => new Literal(atom)));

    private bool IsOpenBoolean(Atom atom) => store.Count(atom.Variable) == 2 && !store.IsTrue(atom) && !store.IsFalse(atom);

    private static RelationFormula? AsRelation(Formula formula) =>
        formula is AtomFormula literal ? RelationFormula.Of(literal.Atom) : formula as RelationFormula;
}
