using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

// Keeping the truth values in step with the store.
internal sealed partial class Literals
{
    /// <summary>The true literals, in the order of their causes.</summary>
    private Pile<int> _trail = new();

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
        _read = _log.ResumeFrom(_read);
        for (int end = _log.Count; _read < end; _read++) Read(_read);
        while (_log.TryTakeRootChange(out int x)) ReadRoot(x);
    }

    /// <summary>Follows the store, which has just backtracked to a fixed point.</summary>
    public void Rewind()
    {
        int kept = _trail.Count;
        _read = _log.Count;
        while (kept > 0 && _premises[_trail[kept - 1]].Cause >= _read) Unassign(_trail[--kept]);
        _trail.Count = _propagated = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Read(int position)
    {
        Atom fact = _log[position].Fact;
        if (fact.Variable >= _ofVariable.Count) return;
        ref VariableLiterals literals = ref _ofVariable[fact.Variable];
        if (literals.IsLow != NoLiteral) AssignIfOpen(literals.IsLow + ((int)fact.Kind & 1), position);
        else if (fact.Kind == AtomKind.AtLeast) ReadMin(in literals, fact, position);
        else if (fact.Kind == AtomKind.AtMost) ReadMax(in literals, fact, position);
        else if (literals.Equal.Rank(fact.Value) is int rank && literals.Equal.HasAt(rank, fact.Value))
            AssignIfOpen(literals.Equal.Items[rank].Literal + (int)fact.Kind, position);
    }

    private void ReadMin(in VariableLiterals literals, Atom min, int position)
    {
        Pile<(long Value, int Literal)> row = literals.AtMost.Items;
        for (int i = literals.AtMost.Rank(min.Value) - 1; i >= 0 && _values[row[i].Literal] == 0; i--)
            Assign(row[i].Literal + 1, position);

        row = literals.Equal.Items;
        if (row.Count == 0) return;
        long old = _log.BoundBefore(position);
        for (int i = literals.Equal.Rank(old); i < row.Count && row[i].Value < min.Value; i++)
            AssignIfOpen(row[i].Literal + 1, position);
    }

    private void ReadMax(in VariableLiterals literals, Atom max, int position)
    {
        Pile<(long Value, int Literal)> row = literals.AtMost.Items;
        for (int i = literals.AtMost.Rank(max.Value); i < row.Count && _values[row[i].Literal] == 0; i++)
            Assign(row[i].Literal, position);

        row = literals.Equal.Items;
        if (row.Count == 0) return;
        long old = _log.BoundBefore(position);
        for (int i = literals.Equal.Rank(max.Value + 1); i < row.Count && row[i].Value <= old; i++)
            AssignIfOpen(row[i].Literal + 1, position);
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
        int cause = _log.CauseOf(_premises[literal].Atom), low = 0;
        for (int high = _trail.Count; low < high;)
        {
            int middle = (low + high) >>> 1;
            if (_premises[_trail[middle]].Cause <= cause) low = middle + 1;
            else high = middle;
        }
        Assign(literal, cause);
        _trail.Span[low..^1].CopyTo(_trail.Span[(low + 1)..]);
        _trail[low] = literal;
        _propagated++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Unassign(int literal) => _values[literal] = _values[literal ^ 1] = 0;

    private void DropFreedFromTrail()
    {
        int kept = 0;
        foreach (int literal in _trail.Span)
        {
            if (IsTrue(literal)) _trail[kept++] = literal;
        }
        _trail.Count = _propagated = kept;
    }
}
