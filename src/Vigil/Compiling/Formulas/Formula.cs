using Vigil.Kernel;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Simplified logic over the kernel's variables, with no negation node. <see cref="Logic"/> makes it.</summary>
/// <remarks>A formula can be used many times. Each use gets its own propagators.</remarks>
internal abstract class Formula
{
    /// <summary>A measure of nesting, which the compiler keeps small.</summary>
    public virtual int Depth => 0;

    public bool IsTrue => this is AtomFormula { Atom: var atom } && atom == Atom.True;

    public bool IsFalse => this is AtomFormula { Atom: var atom } && atom == Atom.False;

    public static Formula operator !(Formula formula) => formula.Negate();

    protected abstract Formula Negate();
}

internal sealed class AtomFormula(Atom atom) : Formula
{
    public Atom Atom { get; } = atom;

    protected override Formula Negate() => new AtomFormula(!Atom);
}

internal enum RelationKind { LessOrEqual, Equal, NotEqual }

/// <summary>x + offset compared with another variable, y.</summary>
internal sealed class RelationFormula(int x, long offset, RelationKind kind, int y) : Formula
{
    public int X { get; } = x;

    public long Offset { get; } = offset;

    public RelationKind Kind { get; } = kind;

    public int Y { get; } = y;

    /// <summary>An atom as a relation with the constant 0, so that it can stand among relations.</summary>
    public static RelationFormula Of(Atom atom) => atom.Kind switch
    {
        AtomKind.AtMost => new(atom.Variable, -atom.Value, RelationKind.LessOrEqual, Domains.Zero),
        AtomKind.AtLeast => new(Domains.Zero, atom.Value, RelationKind.LessOrEqual, atom.Variable),
        AtomKind.Equal => new(Domains.Zero, atom.Value, RelationKind.Equal, atom.Variable),
        _ => new(Domains.Zero, atom.Value, RelationKind.NotEqual, atom.Variable),
    };

    public LessOrEqual AsLessOrEqual() => new(X, Offset, Y);

    public Equal AsEqual() => new(X, Offset, Y);

    /// <summary>The variable that was declared later becomes y, which is the one watched while it is unfixed.</summary>
    public NotEqual AsNotEqual() => X < Y ? new(X, Offset, Y) : new(Y, -Offset, X);

    /// <summary>What the relation asks of y if x has this value.</summary>
    public Atom ConditionOnY(long valueOfX) => Kind switch
    {
        RelationKind.Equal => Atom.Equal(Y, valueOfX + Offset),
        RelationKind.NotEqual => Atom.NotEqual(Y, valueOfX + Offset),
        _ => Atom.AtLeast(Y, valueOfX + Offset),
    };

    protected override Formula Negate() => Kind == RelationKind.LessOrEqual
        ? new RelationFormula(Y, 1 - Offset, Kind, X)
        : new RelationFormula(X, Offset, Kind == RelationKind.Equal ? RelationKind.NotEqual : RelationKind.Equal, Y);
}

/// <summary>A formula whose negation takes work, and is therefore made once, on demand.</summary>
internal abstract class CompoundFormula : Formula
{
    /// <summary>A level that builds its operands twice counts as much as many other levels.</summary>
    protected const int DepthOfCopying = 16;

    private Formula? _negation;

    protected abstract Formula CreateNegation();

    protected sealed override Formula Negate()
    {
        _negation ??= CreateNegation();
        if (_negation is CompoundFormula compound) compound._negation ??= this;
        return _negation;
    }

    protected static int Deepest(Formula[] formulas)
    {
        int depth = 0;
        foreach (Formula formula in formulas) depth = Math.Max(depth, formula.Depth);
        return depth;
    }
}

/// <summary>At least <see cref="Count"/> of two or more children hold. OR and AND are the two extremes.</summary>
internal sealed class AtLeastFormula(int count, Formula[] children) : CompoundFormula
{
    public int Count { get; } = count;

    public Formula[] Children { get; } = children;

    public bool IsOr => Count == 1;

    public bool IsAnd => Count == Children.Length;

    /// <summary>Whether an OR should prune what all its children rule out.</summary>
    public bool IsConstructive { get; init; }

    public override int Depth { get => field + (IsConstructive ? DepthOfCopying : 1); } = Deepest(children);

    protected override Formula CreateNegation() =>
        new AtLeastFormula(Children.Length - Count + 1, Array.ConvertAll(Children, child => !child));
}

/// <summary>An odd number of two or more operands hold.</summary>
internal sealed class XorFormula(Formula[] operands) : CompoundFormula
{
    public Formula[] Operands { get; } = operands;

    public override int Depth { get; } = Deepest(operands) + DepthOfCopying;

    protected override Formula CreateNegation() => new XorFormula([!Operands[0], .. Operands[1..]]);
}

/// <summary>Any other constraint: how to build its propagator, and what its negation is.</summary>
internal class Leaf(Func<Propagator> build, Func<Formula> negate) : CompoundFormula
{
    /// <summary>A leaf whose negation is a propagator too.</summary>
    public static Leaf Pair(Func<Propagator> build, Func<Propagator> buildNegation, ISmallRule? rule = null) =>
        new(build, () => Pair(buildNegation, build)) { Rule = rule };

    /// <summary>What may stand in for the propagator at the root, if all its variables are small. It prunes the same.</summary>
    public ISmallRule? Rule { get; init; }

    public Propagator Build() => build();

    protected sealed override Formula CreateNegation() => negate();
}

/// <summary>A leaf that says that a sum is at most 0.</summary>
internal sealed class SumFormula(Sum sum, Func<Propagator> build, Func<Formula> negate) : Leaf(build, negate)
{
    public Sum Sum { get; } = sum;
}
