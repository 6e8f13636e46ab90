using Vigil.Kernel;

namespace Vigil.Learning;

// Forgetting, in three tiers by glue (Oh 2015). Every tier is bounded, and so are the literals, which go with their last clause.
internal sealed partial class ClauseStore
{
    private const int MiddleGlue = 6, OldestMiddle = 2;
    private const int FirstInterval = 2000, IntervalStep = 200, LongestInterval = 10_000;

    /// <summary>Limits on the literals learned between two reductions, and on the words that glue protects.</summary>
    private const int MostNewLiterals = 1 << 21, MostProtectedWords = 1 << 19;

    private const float ActivityDecay = 0.999f, LargestBump = 1e20f;

    private Pile<float> _activities = new();
    private Pile<bool> _isUsed = new();
    private Pile<int> _reasons = new();
    private float _bump = 1;
    private int _interval = FirstInterval, _newClauses, _newLiterals;

    public bool IsFull => _newClauses >= _interval || _newLiterals >= MostNewLiterals;

    /// <summary>The size of all clauses, in words of 32 bits.</summary>
    public int Words => _arena.End;

    /// <summary>Notes that a clause took part in a conflict, and gives its header.</summary>
    public ref ClauseHeader Bump(int clause)
    {
        ref ClauseHeader header = ref _arena[clause];
        header.Activity += _bump;
        header.Age = 0;
        return ref header;
    }

    /// <summary>Drops the less active half of the clauses that nothing protects. The store must be at its fixed point.</summary>
    public void Forget(EventLog log)
    {
        _reasons.Count = 0;
        for (int position = 0; position < log.Count; position++)
        {
            if (log[position].Source != Id) continue;
            _arena[log[position].Hint].IsReason = true;
            _reasons.Push(position);
        }

        bool protectsGlue = WordsWithGoodGlue() <= MostProtectedWords;
        Compact(log, protectsGlue, MedianActivity(protectsGlue));
        Literals.Collect(_isUsed.Span);
        (_newClauses, _newLiterals) = (0, 0);
        _interval = Math.Min(_interval + IntervalStep, LongestInterval);
    }

    private static bool HasGoodGlue(in ClauseHeader header) =>
        header.Glue != ClauseHeader.Permanent
            && (header.Glue <= ClauseHeader.CoreGlue || (header.Glue <= MiddleGlue && header.Age < OldestMiddle));

    private static bool IsProtected(in ClauseHeader header, bool protectsGlue) =>
        header.IsReason || header.Glue == ClauseHeader.Permanent || (protectsGlue && HasGoodGlue(header));

    private void NoteLearned(int size)
    {
        _newClauses++;
        _newLiterals += size;
        if ((_bump /= ActivityDecay) < LargestBump) return;
        for (int clause = 0; clause < _arena.End; clause = _arena.After(clause)) _arena[clause].Activity /= LargestBump;
        _bump /= LargestBump;
    }

    private int WordsWithGoodGlue()
    {
        int words = 0;
        for (int clause = 0; clause < _arena.End; clause = _arena.After(clause))
        {
            if (HasGoodGlue(_arena[clause])) words += _arena.After(clause) - clause;
        }
        return words;
    }

    private float MedianActivity(bool protectsGlue)
    {
        _activities.Count = 0;
        for (int clause = 0; clause < _arena.End; clause = _arena.After(clause))
        {
            if (!IsProtected(_arena[clause], protectsGlue)) _activities.Push(_arena[clause].Activity);
        }
        _activities.Span.Sort();
        return _activities.Count == 0 ? 0 : _activities[_activities.Count / 2];
    }

    /// <summary>Moves the clauses that stay to the front, and watches them anew.</summary>
    private void Compact(EventLog log, bool protectsGlue, float median)
    {
        _watchers.Clear();
        while (_isUsed.Count < Literals.Limit / 2) _isUsed.Push(false);
        _isUsed.Span.Clear();

        // A reason's header carries its position in the log through the move. A clause is the reason of one entry at most.
        foreach (int position in _reasons.Span) _arena[log[position].Hint].SearchFrom = position;
        int end = _arena.End;
        _arena.End = 0;
        for (int clause = 0, next; clause < end; clause = next)
        {
            next = _arena.After(clause);
            ClauseHeader header = _arena[clause];
            if (!IsProtected(header, protectsGlue) && header.Activity <= median) continue;
            Span<int> literals = Simplify(_arena.LiteralsOf(clause));
            if (literals.IsEmpty) continue;

            foreach (int literal in literals) _isUsed[literal >> 1] = true;
            int moved = Attach(header with { IsReason = false, Age = (byte)Math.Min(header.Age + 1, OldestMiddle) }, literals);
            if (header.IsReason) log.SetHint(header.SearchFrom, moved);
        }
    }

    /// <summary>The clause without the literals that are false at the root; nothing if one is true there.</summary>
    private Span<int> Simplify(Span<int> literals)
    {
        int kept = 0;
        foreach (int literal in literals)
        {
            if (Literals.IsTrueAtRoot(literal)) return [];
            if (kept < 2 || !Literals.IsTrueAtRoot(literal ^ 1)) literals[kept++] = literal;
        }
        return literals[..kept];
    }
}
