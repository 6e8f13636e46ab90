using System.Diagnostics;
using Vigil.Connectives;
using Vigil.Kernel;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Unary;

namespace Vigil.Compiling;

/// <summary>Chooses the propagators for a formula.</summary>
internal sealed class Assembler(Store store, Reification reification)
{
    private readonly List<Propagator> _deferred = [];

    /// <summary>Activates the propagators that hold many of the root's constraints each. False if one fails at once.</summary>
    public bool Finish() => _deferred.TrueForAll(store.Activate);

    /// <summary>Enforces the formula at the root. False if that fails at once.</summary>
    public bool Post(Formula formula) => formula switch
    {
        AtomFormula literal => store.Decide(literal.Atom),
        AtLeastFormula { IsAnd: true } and => Array.TrueForAll(and.Children, Post),
        _ => store.Activate(Build(formula)),
    };

    /// <summary>An inactive propagator for the formula, which can be a child.</summary>
    public Propagator Build(Formula formula) => formula switch
    {
        AtomFormula literal => new Literal(store, literal.Atom),
        RelationFormula relation => Build(relation),
        Leaf leaf => leaf.Build(),
        AtLeastFormula { IsAnd: true } and => new And(store, BuildAll(and.Children)),
        AtLeastFormula { IsOr: true, Children: [AtomFormula unless, var consequence] } => Imply(!unless.Atom, consequence),
        AtLeastFormula { IsOr: true, Children: [var consequence, AtomFormula unless] } => Imply(!unless.Atom, consequence),
        AtLeastFormula { IsOr: true } or => new WatchedOr(store, BuildAll(or.Children)),
        AtLeastFormula atLeast => new WatchedAtLeast(store, atLeast.Count, BuildAll(atLeast.Children)),
        XorFormula { Operands: [AtomFormula unless, var other] } => Reify(!unless.Atom, other),
        XorFormula { Operands: [var other, AtomFormula unless] } => Reify(!unless.Atom, other),
        XorFormula xor => new WatchedXor(store, BuildAll([.. xor.Operands.SelectMany(operand => new[] { !operand, operand })])),
        _ => throw new UnreachableException(),
    };

    private Propagator Build(RelationFormula relation) => relation.Kind switch
    {
        RelationKind.LessOrEqual => new Binary<LessOrEqual>(store, new(relation.X, relation.Offset, relation.Y)),
        RelationKind.Equal => new Binary<Equal>(store, new(relation.X, relation.Offset, relation.Y)),
        _ => new Binary<NotEqual>(store, new(relation.X, relation.Offset, relation.Y)),
    };

    private Propagator[] BuildAll(Formula[] formulas) => Array.ConvertAll(formulas, Build);

    private HalfReifier Imply(Atom control, Formula consequence)
    {
        Propagator child = Build(consequence);
        return IsStatic(child) ? new StaticImply(store, control, child) : new WatchedImply(store, control, child);
    }

    private Reifier Reify(Atom control, Formula formula)
    {
        Propagator positive = Build(formula), negative = Build(!formula);
        return IsStatic(positive) && IsStatic(negative)
            ? new StaticReify(store, control, positive, negative)
            : new WatchedReify(store, control, positive, negative);
    }

    private bool IsStatic(Propagator child) => child is IDisentailable && reification == Reification.Static;
}
