using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>Numbers for the atoms that clauses name, made on demand, with truth values that follow the event log.</summary>
/// <remarks>A literal and its negation differ in the lowest bit. The even one is <c>x == v</c> or <c>x &lt;= v</c>.</remarks>
internal sealed partial class Literals
{
    private const int NoLiteral = -1;

    private readonly Store _store;
    private readonly EventLog _log;
    private Pile<VariableLiterals> _ofVariable = new();
    private Pile<Premise> _premises = new();

    /// <summary>1 for true, -1 for false and 0 for open.</summary>
    private Pile<sbyte> _values = new();
    private Pile<int> _spare = new();

    public Literals(Store store) => (_store, _log) = (store, store.Log!);

    /// <summary>All literals are below this number.</summary>
    public int Limit => _values.Count;

    /// <summary>The truth values, valid until a literal is made.</summary>
    public Span<sbyte> Values => _values.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTrue(int literal) => _values[literal] > 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(int literal) => _values[literal] < 0;

    public bool IsTrueAtRoot(int literal) => IsTrue(literal) && _premises[literal].Cause == EventLog.None;

    /// <summary>The literal's atom and, while it is true, its cause.</summary>
    public ref readonly Premise this[int literal] => ref _premises[literal];

    /// <summary>
    /// The literal of an atom that the declared domain leaves open. The values must have caught up with the log.
    /// </summary>
    public int Of(Atom atom)
    {
        int x = atom.Variable;
        while (_ofVariable.Count <= x) _ofVariable.Push(new VariableLiterals());
        ref VariableLiterals literals = ref _ofVariable[x];
        if (_log.IsTwoValued(x))
        {
            long low = _store.Declared(x).Min;
            if (literals.IsLow == NoLiteral) literals.IsLow = Create(Atom.AtMost(x, low));
            return literals.IsLow + (atom.HoldsFor(low) ? 0 : 1);
        }

        int sign = (int)atom.Kind & 1;
        if (sign != 0) atom = !atom;
        ref LiteralRow row = ref atom.Kind == AtomKind.Equal ? ref literals.Equal : ref literals.AtMost;
        int rank = row.Rank(atom.Value);
        if (!row.HasAt(rank, atom.Value)) row.Insert(rank, atom.Value, Create(atom));
        return row.Items[rank].Literal + sign;
    }

    /// <summary>
    /// Frees the literals that no clause names, but for those of two-valued variables. All true ones must have been propagated.
    /// </summary>
    /// <param name="isUsed">For each pair of literals, whether it stays.</param>
    public void Collect(ReadOnlySpan<bool> isUsed)
    {
        foreach (ref VariableLiterals literals in _ofVariable.Span)
        {
            Sweep(ref literals.AtMost, isUsed);
            Sweep(ref literals.Equal, isUsed);
        }
        DropFreedFromTrail();
    }

    private void Sweep(ref LiteralRow row, ReadOnlySpan<bool> isUsed)
    {
        int kept = 0;
        foreach ((long value, int literal) in row.Items.Span)
        {
            if (isUsed[literal >> 1])
            {
                row.Items[kept++] = (value, literal);
                continue;
            }
            Unassign(literal);
            _spare.Push(literal);
        }
        row.Items.Count = kept;
    }

    private int Create(Atom atom)
    {
        if (_spare.Count == 0)
        {
            _spare.Push(_values.Push(0));
            _values.Push(0);
            _premises.Push(default);
            _premises.Push(default);
        }
        int literal = _spare.Pop();
        _premises[literal].Atom = atom;
        _premises[literal + 1].Atom = !atom;
        if (_store.IsTrue(atom)) AssignLate(literal);
        else if (_store.IsFalse(atom)) AssignLate(literal + 1);
        return literal;
    }

    private struct VariableLiterals()
    {
        /// <summary>The one literal of a variable with two values.</summary>
        public int IsLow = NoLiteral;
        public LiteralRow AtMost = new(), Equal = new();
    }
}
