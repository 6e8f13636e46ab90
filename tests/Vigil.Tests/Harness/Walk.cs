using Vigil.Compiling;
using Vigil.Kernel;

namespace Vigil.Tests.Harness;

/// <summary>Prunes and backtracks at random in a store, and compares each state with enumeration.</summary>
/// <remarks>A row has a value for each variable of the store.</remarks>
internal sealed class Walk
{
    private const int Steps = 24, Inactive = int.MaxValue;

    private readonly Draw _draw;
    private readonly Model _model;
    private readonly Strength _claim;
    private readonly Constraint[] _constraints;
    private readonly Store _store;
    private readonly Propagator _child;
    private readonly ExplanationCheck _explanations;
    private readonly List<long[]> _rows = [], _rowsWithChild = [];
    private readonly List<Atom[]> _decisions = [];
    private readonly bool _isConsistent;
    private int _activeFrom = Inactive;

    /// <param name="draw">Its model's constraints are posted.</param>
    /// <param name="child">If given, it is built as a child, asked for satisfying sets, and activated now and then.</param>
    /// <param name="claim">The strength of the child, or else of the model.</param>
    /// <param name="reification">Which propagators reify.</param>
    public Walk(Draw draw, Constraint child, Strength claim, Reification reification = Reification.Default)
    {
        (_draw, _model, _claim) = (draw, draw.Model, claim);
        _constraints = child is null ? [.. _model.Constraints] : [.. _model.Constraints, child];
        _store = new Store(explains: !draw.OneIn(4)) { CountsWakes = true };
        _explanations = _store.Log is null ? null : new ExplanationCheck(_store, draw);
        var compiler = new Compiler(_model, _store, reification);
        foreach (Constraint constraint in _model.Constraints) compiler.Post(constraint);
        if (child is not null) _child = compiler.Assembler.Build(compiler.FormulaOf(child));
        _isConsistent = compiler.Finish() && _store.Propagate();

        foreach (long[] solution in Enumeration.Solutions(_model))
        {
            Assert.True(_isConsistent, "The root fails, though there is a solution.");
            _rows.Add(Enumeration.Extend(_store, _model, solution));
            if (child is null || Enumeration.Satisfies(solution, [child])) _rowsWithChild.Add(_rows[^1]);
        }
    }

    private bool IsEnforced => _child is null || _store.Level >= _activeFrom;

    private List<long[]> Rows => IsEnforced ? _rowsWithChild : _rows;

    public static bool HasAll(long[] row, Atom[] atoms) => Array.TrueForAll(atoms, atom => atom.HoldsFor(row[atom.Variable]));

    public void Run()
    {
        if (!_isConsistent) return;
        CheckFixedPoint();
        for (int step = 0; step < Steps; step++)
        {
            int? refutedAt = IsEnforced || HasSatisfyingSet() ? null : _store.Log?.Count;
            long wakes = WakesOfChild();
            bool activates = !IsEnforced && _draw.OneIn(3), survives = Descend(activates);
            if (!IsEnforced && WakesOfChild() > wakes) Fail("An inactive child is woken");
            if (refutedAt is int position && !activates) _explanations.Refutation(_rowsWithChild, _child, position);
            _explanations?.Entries(Rows, from: 0);
            if (survives) CheckFixedPoint();
            else CheckFailure();
            if (!survives || !Unfixed().Any() || _draw.OneIn(6)) BacktrackTo(_draw.Number(0, _store.Level - 1));
        }
    }

    private bool Descend(bool activates)
    {
        _store.PushLevel();
        List<Atom> decisions = [];
        for (int count = _draw.Number(activates ? 0 : 1, 2); count > 0 && Unfixed().ToArray() is { Length: > 0 } unfixed; count--)
        {
            int x = _draw.OneOf(unfixed);
            var atom = new Atom(x, (AtomKind)_draw.Number(0, 3), _draw.OneOf(ValuesOf(x)));
            Assert.True(_store.Decide(atom));
            decisions.Add(atom);
        }
        _decisions.Add([.. decisions]);
        if (activates) _activeFrom = _store.Level;
        return (!activates || _store.Activate(_child)) && _store.Propagate();
    }

    private void BacktrackTo(int level)
    {
        _store.BacktrackTo(level);
        _decisions.RemoveRange(level, _decisions.Count - level);
        if (level < _activeFrom) _activeFrom = Inactive;
    }

    private void CheckFailure()
    {
        if (Alive(Rows).Count > 0) Fail("Propagation fails, though there is a solution");
        _explanations?.Conflict(Rows);
    }

    private void CheckFixedPoint()
    {
        List<long[]> alive = Alive(Rows);
        foreach (long[] row in alive)
        {
            for (int x = 0; x < row.Length; x++)
            {
                if (!_store.Contains(x, row[x])) Fail($"x{x} lost the supported value {row[x]}");
            }
        }
        if (!IsEnforced) return;

        int[] unfixed = [.. Unfixed()];
        if (unfixed.Length == 0 && alive.Count == 0) Fail("A full assignment that is no solution is accepted");
        if (_claim == Strength.Bounds) CheckBounds(unfixed);
        if (_claim != Strength.Domain && (_claim != Strength.Forward || unfixed.Length > 1)) return;
        foreach (int x in unfixed)
        {
            if (ValuesOf(x).Except(alive.Select(row => row[x])).ToArray() is [long value, ..])
                Fail($"x{x} keeps the unsupported value {value}");
        }
    }

    private void CheckBounds(int[] unfixed)
    {
        int[] all = [.. _model.Variables.Select(Compiler.VariableOf)];
        if (all.Aggregate(1.0, (size, x) => size * (_store.Max(x) - _store.Min(x) + 1)) > 2000) return;
        long[][] supports = [.. Enumeration.Product(all.Select(x => ValueSet.Range(_store.Min(x), _store.Max(x)).Values))
            .Where(values => Enumeration.Satisfies(values, _constraints))];
        foreach (int x in unfixed)
        {
            IEnumerable<long> supported = supports.Select(values => values[Array.IndexOf(all, x)]);
            if (!supported.Contains(_store.Min(x)) || !supported.Contains(_store.Max(x)))
                Fail($"x{x} keeps an unsupported bound");
        }
    }

    /// <summary>Checks the child's generator against Definitions 2 and 4 of the paper.</summary>
    private bool HasSatisfyingSet()
    {
        bool canHold = Alive(_rowsWithChild).Count > 0;
        if (_child is IDisentailable check && check.IsDisentailed(_store) is bool isDisentailed
            && (isDisentailed ? canHold : !canHold && !Unfixed().Any()))
        {
            Fail("The disentailment check is wrong");
        }
        Atom[] set = _store.FindSatisfyingSet(_child)?.Atoms.ToArray();
        if (set is null && canHold) Fail("The generator finds no set, though there is a solution");
        if (set is null) return false;
        if (!canHold && (_claim == Strength.Domain || !Unfixed().Any()))
            Fail("The generator finds a set, though there is no solution");
        if (Array.Exists(set, _store.IsFalse)) Fail($"The set {string.Join(", ", set)} has a false atom");
        if (_rows.Count(row => HasAll(row, set)) != _rowsWithChild.Count(row => HasAll(row, set)))
            Fail($"The set {string.Join(", ", set)} does not imply the constraint on the root's domains");
        return true;
    }

    private long WakesOfChild() => _store.Propagators.ToArray().Where(IsInChild).Sum(propagator => propagator.Wakes);

    private bool IsInChild(Propagator propagator) =>
        propagator is not null && (propagator == _child || IsInChild(propagator.Parent));

    private List<long[]> Alive(List<long[]> rows) => rows.FindAll(row => _decisions.TrueForAll(atoms => HasAll(row, atoms)));

    private IEnumerable<int> Unfixed() => _model.Variables.Select(Compiler.VariableOf).Where(x => !_store.IsFixed(x));

    private long[] ValuesOf(int x) => [.. ValueSet.OfRanges(_store.Ranges(x)).Values];

    private void Fail(string fault) => Assert.Fail(
        $"{fault}, after [{string.Join("; ", _decisions.Select(atoms => string.Join(", ", atoms)))}], with domains "
        + string.Join(' ', Enumerable.Range(1, _store.VariableCount - 1).Select(x => ValueSet.OfRanges(_store.Ranges(x)))));
}
