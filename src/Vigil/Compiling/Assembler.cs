using System.Diagnostics;
using Vigil.Connectives;
using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Compiling;

/// <summary>Chooses the propagators for a formula. Its special cases prune exactly as the general connectives do.</summary>
internal sealed class Assembler
{
    private readonly Store _store;
    private readonly Reification _reification;
    private readonly Inliner _inliner;
    private readonly ClauseCollector _clauses;
    private readonly DisjunctionCollector _disjunctions;
    private readonly NetworkCollector _network;
    private readonly FlagCollector _flags;
    private readonly EquationFinder _equations;

    public Assembler(Store store, Reification reification)
    {
        (_store, _reification, _inliner) = (store, reification, new Inliner(store));
        (_disjunctions, _flags, _equations) = (new DisjunctionCollector(store), new FlagCollector(store), new EquationFinder(store));
        (_network, _clauses) = (new NetworkCollector(store), new ClauseCollector(store, PostClause));
        if (store.Log?.Reader is not ClauseStore learned || reification != Reification.Auto) return;
        _clauses = new ClauseCollector(store, atoms => learned.Require(store, [.. atoms]));
        ChildLiterals = new ChildLiterals(store, learned, formula => store.Activate(Build(formula)));
    }

    /// <summary>Whether each constraint must have propagators of its own, so that its work can be told apart.</summary>
    public bool KeepsApart { get; set; }

    /// <summary>Null unless search learns.</summary>
    public ChildLiterals? ChildLiterals { get; }

    /// <summary>Enforces the formula at the root, at once or by <see cref="Finish"/>. False if that fails at once.</summary>
    public bool Post(Formula formula) => formula switch
    {
        AtomFormula literal => _store.Decide(literal.Atom),
        AtLeastFormula { IsAnd: true } and => Array.TrueForAll(and.Children, Post),
        SumFormula inequality => _equations.Add(inequality),
        AtLeastFormula { IsConstructive: true } => _store.Activate(Build(formula)),
        _ => (_reification == Reification.Auto && !KeepsApart ? Gather(formula) : null) ?? _store.Activate(Build(formula)),
    };

    /// <summary>Activates what was gathered. False if that fails at once.</summary>
    public bool Finish() => _equations.Finish().Concat(_flags.Finish()).Concat(ChildLiterals?.Finish() ?? _disjunctions.Finish()).All(_store.Activate)
        && _network.Finish();

    /// <summary>An inactive propagator for the formula, which can be a child.</summary>
    public Propagator Build(Formula formula) => _inliner.Alone(formula) ?? formula switch
    {
        Leaf leaf => leaf.Build(),
        AtLeastFormula { IsConstructive: true } or => new ConstructiveOr(_store, AtLeast(1, or.Children), AtLeast(1, or.Children)),
        AtLeastFormula { IsAnd: true } and => And(BuildAll(and.Children)),
        AtLeastFormula { IsOr: true, Children: [AtomFormula unless, var consequence] } => Imply(!unless.Atom, consequence),
        AtLeastFormula { IsOr: true, Children: [var consequence, AtomFormula unless] } => Imply(!unless.Atom, consequence),
        AtLeastFormula atLeast => AtLeast(atLeast.Count, atLeast.Children),
        XorFormula { Operands: [AtomFormula unless, var other] } => Reify(!unless.Atom, other),
        XorFormula { Operands: [var other, AtomFormula unless] } => Reify(!unless.Atom, other),
        XorFormula xor => new WatchedXor(_store, BuildAll([.. xor.Operands.SelectMany(operand => new[] { !operand, operand })])),
        _ => throw new UnreachableException(),
    };

    /// <summary>Hands the formula to a propagator of many constraints. Null if none takes it, and false if it fails at once.</summary>
    private bool? Gather(Formula formula) =>
        _clauses.TryPost(formula) ?? ChildLiterals?.Post(formula) ?? (TryGatherCount(formula) || _flags.TryAdd(formula) || _disjunctions.TryAdd(formula) ? true : null);

    private bool TryGatherCount(Formula formula) => formula is AtLeastFormula count
        && Array.TrueForAll(count.Children, child => child is AtomFormula)
        && _network.TryAdd(count.Count, Array.ConvertAll(count.Children, child => ((AtomFormula)child).Atom));

    private bool PostClause(ReadOnlySpan<Atom> atoms) =>
        atoms is [Atom unit] ? _store.Decide(unit) : _network.TryAdd(1, atoms) || _store.Activate(_inliner.AtLeast(1, atoms.ToArray()));

    private Propagator[] BuildAll(Formula[] formulas) => Array.ConvertAll(formulas, Build);

    private And And(Propagator[] children) =>
        Array.TrueForAll(children, child => child is IDisentailable) ? new DisentailableAnd(_store, children) : new And(_store, children);

    private Propagator AtLeast(int count, Formula[] children) => _inliner.AtLeast(count, children)
        ?? (count == 1 ? new WatchedOr(_store, BuildAll(children)) : new WatchedAtLeast(_store, count, BuildAll(children)));

    private Propagator Imply(Atom control, Formula consequence)
    {
        if (_reification == Reification.Auto && _inliner.Imply(control, consequence) is Propagator inline) return inline;
        Propagator child = Build(consequence);
        return IsStatic(child) ? new StaticImply(_store, control, child) : new WatchedImply(_store, control, child);
    }

    private Propagator Reify(Atom control, Formula formula)
    {
        if (_reification == Reification.Auto && _inliner.Reify(control, formula) is Propagator inline) return inline;
        Propagator positive = Build(formula), negative = Build(!formula);
        return IsStatic(positive) && IsStatic(negative)
            ? new StaticReify(_store, control, positive, negative)
            : new WatchedReify(_store, control, positive, negative);
    }

    private bool IsStatic(Propagator child) => child is IDisentailable && _reification == Reification.Static;
}
