using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

// Keeping the truth values in step with the store.
internal sealed partial class Literals
{
    private Pile<int> _trail = new();
    private Pile<int> _levelStarts = new();

    /// <summary>How much of the trail clauses have seen, and how much of the log the trail has.</summary>
    private int _propagated, _read;

    /// <summary>Takes the next true literal that clauses have not seen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryTakeNew(out int literal)
    {
        bool hasNew = _propagated < _trail.Count;
        literal = hasNew ? _trail[_propagated++] : NoLiteral;
        return hasNew;
    }

    /// <summary>Gives their values to the literals that the store has decided since the last call.</summary>
    public void CatchUp()
    {
        for (int end = _log.Count; _read < end; _read++) Read(_read);
        while (_log.TryTakeRootChange(out int x)) ReadRoot(x);
    }

    public void PushLevel() => _levelStarts.Push(_trail.Count);

    /// <summary>Follows the store, which has just backtracked.</summary>
    public void Backtrack()
    {
        int kept = _levelStarts[_store.Level], end = _log.Count;
        _levelStarts.Count = _store.Level;
        foreach (int literal in _trail.Span[kept..])
        {
            // A literal that was made after its cause stands higher on the trail than its level.
            if (_premises[literal].Cause < end) _trail[kept++] = literal;
            else Unassign(literal);
        }
        _trail.Count = _propagated = kept;
        _read = end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read(int position)
    {
        Atom fact = _log[position].Fact;
        if (fact.Variable >= _ofVariable.Count) return;
        ref VariableLiterals literals = ref _ofVariable[fact.Variable];
        if (literals.IsLow != NoLiteral) Assign(literals.IsLow + ((int)fact.Kind & 1), position);
        else if (fact.Kind == AtomKind.AtLeast) ReadMin(in literals, fact, position);
        else if (fact.Kind == AtomKind.AtMost) ReadMax(in literals, fact, position);
        else if (literals.Equal.Rank(fact.Value) is int rank && literals.Equal.HasAt(rank, fact.Value))
            AssignIfOpen(literals.Equal.Items[rank].Literal + (int)fact.Kind, position);
    }

    private void ReadMin(in VariableLiterals literals, Atom min, int position)
    {
        Pile<(long Value, int Literal)> row = literals.AtMost.Items;
        for (int i = literals.AtMost.Rank(min.Value) - 1; i >= 0 && _values[row[i].Literal] == 0; i--) Assign(row[i].Literal + 1, position);

        row = literals.Equal.Items;
        if (row.Count == 0) return;
        long old = _log.BoundBefore(position);
        for (int i = literals.Equal.Rank(old); i < row.Count && row[i].Value < min.Value; i++) AssignIfOpen(row[i].Literal + 1, position);
    }

    private void ReadMax(in VariableLiterals literals, Atom max, int position)
    {
        Pile<(long Value, int Literal)> row = literals.AtMost.Items;
        for (int i = literals.AtMost.Rank(max.Value); i < row.Count && _values[row[i].Literal] == 0; i++) Assign(row[i].Literal, position);

        row = literals.Equal.Items;
        if (row.Count == 0) return;
        long old = _log.BoundBefore(position);
        for (int i = literals.Equal.Rank(max.Value + 1); i < row.Count && row[i].Value <= old; i++) AssignIfOpen(row[i].Literal + 1, position);
    }

    private void ReadRoot(int x)
    {
        if (x >= _ofVariable.Count) return;
        ref VariableLiterals literals = ref _ofVariable[x];
        if (literals.IsLow != NoLiteral) Settle(literals.IsLow);
        foreach ((_, int literal) in literals.AtMost.Items.Span) Settle(literal);
        foreach ((_, int literal) in literals.Equal.Items.Span) Settle(literal);

        void Settle(int literal)
        {
            if (_store.IsTrue(_premises[literal].Atom)) AssignIfOpen(literal, EventLog.None);
            else if (_store.IsFalse(_premises[literal].Atom)) AssignIfOpen(literal + 1, EventLog.None);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AssignIfOpen(int literal, int cause)
    {
        if (_values[literal] == 0) Assign(literal, cause);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Assign(int literal, int cause)
    {
        _values[literal] = 1;
        _values[literal ^ 1] = -1;
        _premises[literal].Cause = cause;
        _trail.Push(literal);
    }

    /// <summary>Assigns a new literal, which no clause needs to hear of.</summary>
    private void AssignLate(int literal)
    {
        if (_propagated == _trail.Count) _propagated++;
        Assign(literal, _log.CauseOf(_premises[literal].Atom));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unassign(int literal) => _values[literal] = _values[literal ^ 1] = 0;

    private void DropFreedFromTrail()
    {
        int kept = 0, level = 0;
        for (int i = 0; i <= _trail.Count; i++)
        {
            while (level < _levelStarts.Count && _levelStarts[level] == i) _levelStarts[level++] = kept;
            if (i < _trail.Count && IsTrue(_trail[i])) _trail[kept++] = _trail[i];
        }
        _trail.Count = _propagated = kept;
    }
}
