using System.Diagnostics;
using Vigil.Connectives;
using Vigil.Kernel;

namespace Vigil.Compiling;

/// <summary>Builds the tree of propagators for a formula.</summary>
internal sealed class Assembler(Store store, Reification reification)
{
    private readonly Inliner _inliner = new(store);

    /// <summary>An inactive propagator for the formula, which can be a child.</summary>
    public Propagator Build(Formula formula) => _inliner.Alone(formula) ?? formula switch
    {
        Leaf leaf => leaf.Build(),
        AtLeastFormula { IsConstructive: true } or => new ConstructiveOr(store, AtLeast(1, or.Children), AtLeast(1, or.Children)),
        AtLeastFormula { IsAnd: true } and => And(BuildAll(and.Children)),
        AtLeastFormula { IsOr: true, Children: [AtomFormula unless, var consequence] } => Imply(!unless.Atom, consequence),
        AtLeastFormula { IsOr: true, Children: [var consequence, AtomFormula unless] } => Imply(!unless.Atom, consequence),
        AtLeastFormula atLeast => AtLeast(atLeast.Count, atLeast.Children),
        XorFormula { Operands: [AtomFormula unless, var other] } => Reify(!unless.Atom, other),
        XorFormula { Operands: [var other, AtomFormula unless] } => Reify(!unless.Atom, other),
        XorFormula xor => new WatchedXor(store, BuildAll([.. xor.Operands.SelectMany(operand => new[] { !operand, operand })])),
        _ => throw new UnreachableException(),
    };

    private Propagator[] BuildAll(Formula[] formulas) => Array.ConvertAll(formulas, Build);

    private And And(Propagator[] children) =>
        Array.TrueForAll(children, child => child is IDisentailable)
            ? new DisentailableAnd(store, children)
            : new And(store, children);

    private Propagator AtLeast(int count, Formula[] children) => _inliner.AtLeast(count, children)
        ?? (count == 1 ? new WatchedOr(store, BuildAll(children)) : new WatchedAtLeast(store, count, BuildAll(children)));

    private Propagator Imply(Atom control, Formula consequence)
    {
        if (reification == Reification.Default && _inliner.Imply(control, consequence) is Propagator inline) return inline;
        Propagator child = Build(consequence);
        return IsStatic(child) ? new StaticImply(store, control, child) : new WatchedImply(store, control, child);
    }

    private Propagator Reify(Atom control, Formula formula)
    {
        if (reification == Reification.Default && _inliner.Reify(control, formula) is Propagator inline) return inline;
        Propagator positive = Build(formula), negative = Build(!formula);
        return IsStatic(positive) && IsStatic(negative)
            ? new StaticReify(store, control, positive, negative)
            : new WatchedReify(store, control, positive, negative);
    }

    private bool IsStatic(Propagator child) => child is IDisentailable && reification == Reification.Static;
}
