using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Generic;

namespace Vigil.Compiling;

/// <summary>
/// Runs a user's propagator and generator in the kernel, and holds them to the parts of the contract that can be checked.
/// </summary>
internal sealed class UserPropagator : Propagator, ICustomHost
{
    private readonly Store _store;
    private readonly CustomConstraint _constraint;
    private readonly int[] _arguments;
    private readonly long[] _values;
    private readonly Notes<Atom> _reasons;
    private readonly PropagationContext _propagation;
    private readonly SatisfyingSetContext _generation;
    private Pile<Atom> _reason = new();
    private SatisfyingSet? _set;
    private bool _isPropagating, _hasFailed;

    private UserPropagator(Store store, CustomConstraint constraint, int[] arguments) : base(store, Cost.Quadratic)
    {
        (_store, _constraint, _arguments, _values) = (store, constraint, arguments, new long[arguments.Length]);
        (_reasons, _propagation, _generation) =
            (new Notes<Atom>(store), new PropagationContext(this), new SatisfyingSetContext(this));
    }

    public override IEnumerable<int> Variables => _arguments;

    public int Count => _arguments.Length;

    public static Formula Compile(Compiler compiler, CustomConstraint constraint, int[] arguments) => new Leaf(
        () => new UserPropagator(compiler.Store, constraint, arguments),
        () => constraint.Negate() is Constraint negation && !constraint.Equals((negation as Negation)?.Operand)
            ? compiler.FormulaOf(OfSameModel(negation, constraint))
            : Strengthening.Violated(compiler, constraint.Relation, arguments));

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Any);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        if (Verdict() is bool holds) return holds || store.Fail();
        (_isPropagating, _hasFailed) = (true, false);
        _constraint.Propagate(_propagation);
        _isPropagating = false;
        return !_hasFailed;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (Verdict() is bool holds) return holds && set.AddValues(domains, Scope);
        _set = set;
        bool isFound = _constraint.FindSatisfyingSet(_generation);
        _set = null;
        return isFound;
    }

    public override void Explain(Explanation why, Atom atom, int hint) => ExplainFailure(why, hint);

    public override void ExplainFailure(Explanation why, int hint)
    {
        if (hint == Refuted) why.AddDomains(Scope);
        else foreach (Atom atom in _reasons[hint]) why.Add(atom);
    }

    public long Min(int argument) => _store.Min(VariableOf(argument));

    public long Max(int argument) => _store.Max(VariableOf(argument));

    public long? Next(int argument, long value) => value > Max(argument) ? null : _store.Next(VariableOf(argument), value);

    public bool Enforce(Fact? fact, ReadOnlySpan<Fact> because)
    {
        if (!_isPropagating) throw Misuse("used its context outside Propagate");
        if (_hasFailed) return false;
        Atom? atom = fact is Fact inferred ? AtomOf(inferred) : null;
        if (atom is Atom known && _store.IsTrue(known)) return true;

        _reason.Count = 0;
        foreach (Fact cause in because)
        {
            if (!_store.IsTrue(AtomOf(cause))) throw Misuse($"gave the reason \"{cause}\", which is not true");
            _reason.Push(AtomOf(cause));
        }
        int hint = because.IsEmpty ? Refuted : _reasons.Keep(_reason.Span);
        _hasFailed = !(atom is Atom posted ? _store.Post(posted, hint) : _store.Fail(hint));
        return !_hasFailed;
    }

    public void AddToSet(Fact fact)
    {
        if (_store.IsFalse(AtomOf(fact))) throw Misuse($"put the false fact \"{fact}\" in its satisfying set");
        Set.Add(AtomOf(fact));
    }

    public bool GiveUp() => Set.AddBounds(_store, Scope);

    private SatisfyingSet Set => _set ?? throw Misuse("used its context outside FindSatisfyingSet");

    private static Constraint OfSameModel(Constraint negation, CustomConstraint constraint) =>
        negation.Lineage.Owner is null || negation.Lineage.Owner == constraint.Lineage.Owner
            ? negation
            : throw new InvalidOperationException($"The negation of {constraint} has variables of another model.");

    /// <summary>Whether the constraint holds, once all its arguments are fixed.</summary>
    private bool? Verdict()
    {
        for (int i = _arguments.Length - 1; i >= 0; i--)
        {
            if (!_store.IsFixed(_arguments[i])) return null;
            _values[i] = _store.Min(_arguments[i]);
        }
        return _constraint.IsSatisfiedBy(_values);
    }

    private int VariableOf(int argument) => (uint)argument < (uint)_arguments.Length
        ? _arguments[argument]
        : throw new ArgumentOutOfRangeException(nameof(argument), argument, $"{_constraint} has {Count} arguments.");

    /// <summary>A value past those of any domain is brought just next to them, where the kernel's arithmetic is safe.</summary>
    private Atom AtomOf(Fact fact) => new(
        VariableOf(fact.Argument),
        fact.Relation switch
        {
            Relation.Equal => AtomKind.Equal,
            Relation.NotEqual => AtomKind.NotEqual,
            Relation.LessOrEqual => AtomKind.AtMost,
            _ => AtomKind.AtLeast,
        },
        Math.Clamp(fact.Value, -ValueSet.MaxMagnitude - 1, ValueSet.MaxMagnitude + 1));

    private InvalidOperationException Misuse(string deed) => new($"{_constraint} {deed}.");
}
