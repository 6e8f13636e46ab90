using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// The root's short clauses and counts over two-valued variables, for search without learning. Unit propagation, breadth first:
/// the consequences of a batch of true literals are copied into three flat lists, and each is worked off with almost no branch.
/// </summary>
/// <remarks>
/// Literal 2x says that x has its lower value, and 2x + 1 its upper one. The truth of all literals is copied into a table that
/// fits the cache, and the store hears of the inferences only if they reach a fixed point.
/// </remarks>
internal sealed class BooleanNetwork : RootPropagator
{
    /// <summary>A literal's score is 0 if false, 1 if open and 2 if true. A clause has work to do below a sum of 2.</summary>
    private const byte Open = 1, Holds = 2;

    /// <summary>A batch ends once one of its lists is this long.</summary>
    private const int BatchSize = 128;

    private readonly Consequences _consequences;
    private readonly byte[] _scores;

    /// <summary>For each count, how many more of its literals may become false.</summary>
    private readonly int[] _slacks;

    /// <summary>The literals that became true, in order, which is also the queue; and the counters that they lowered.</summary>
    private readonly int[] _trues, _lowered;
    private readonly int[] _implied, _rests, _scratch;

    /// <summary>The cell that says how many true literals and lowered counters stand. The next call undoes the others.</summary>
    private readonly int _standing;
    private int _trueCount, _loweredCount, _culpritCount;

    /// <param name="store">A store at the root's fixed point.</param>
    /// <param name="consequences">The constraints.</param>
    public BooleanNetwork(Store store, Consequences consequences) : base(store)
    {
        (_consequences, _slacks, _standing) = (consequences, consequences.Slacks, store.NewCell(0));
        _scores = new byte[2 * store.VariableCount];
        for (int literal = 0; literal < _scores.Length; literal++)
            _scores[literal] = consequences.DegreeOf(literal >> 1) == 0 ? Holds : Open;
        _trues = new int[store.VariableCount + 1];
        _lowered = new int[consequences.Counted.Items.Length + Consequences.Overrun];
        int room = BatchSize + consequences.LongestRun + Consequences.Overrun;
        (_implied, _rests) = (new int[room], new int[room]);
        _scratch = new int[Enumerable.Range(0, _slacks.Length)
            .Aggregate(room, (most, i) => Math.Max(most, consequences.Counted[i].Length))];
    }

    public override IEnumerable<int> Variables => Occurrences;

    public override IEnumerable<int> Occurrences =>
        Enumerable.Range(0, _scores.Length / 2).SelectMany(x => Enumerable.Repeat(x, _consequences.DegreeOf(x)));

    public override ReadOnlySpan<int> CulpritScope => _scratch.AsSpan(0, _culpritCount);

    public override bool Activate(Store store)
    {
        store.ReadEventsWith(this, patience: 0);
        MakeTrue(Consequences.True);
        return Infer(store, 0);
    }

    public override bool Propagate(Store store)
    {
        long standing = store.Cell(_standing);
        if (_trueCount != (int)standing) Undo((int)standing, (int)(standing >> 32));
        byte[] scores = _scores;
        foreach (ref readonly Domain old in store.ReadEvents())
        {
            // Any change fixes a variable of the network. Other variables are never open.
            int lower = 2 * old.Owner;
            if (lower < scores.Length && scores.At(lower) == Open) MakeTrue(lower + (store.Min(old.Owner) == old.Min ? 0 : 1));
        }
        return _trueCount == (int)standing || Infer(store, (int)standing);
    }

    private void Undo(int trues, int lowered)
    {
        Span<byte> scores = _scores;
        Span<int> slacks = _slacks;
        foreach (int literal in _trues.AsSpan(trues.._trueCount)) scores.At(literal) = scores.At(literal ^ 1) = Open;
        foreach (int counter in _lowered.AsSpan(lowered.._loweredCount)) slacks.At(counter)++;
        (_trueCount, _loweredCount) = (trues, lowered);
    }

    /// <summary>Follows the true literals from this one on, and posts what they force.</summary>
    private bool Infer(Store store, int next)
    {
        int firstInferred = _trueCount;
        while (next < _trueCount)
        {
            (next, int lowered, int implied, int rests) = GatherBatch(next);
            if (!LowerCounters(lowered) || !Imply(_implied.AsSpan(0, implied)) || !VisitRests(rests)) return store.Fail();
        }
        store.AssignEnds(_trues.AsSpan(firstInferred..next));
        store.ReadEvents();
        store.SetCell(_standing, ((long)_loweredCount << 32) + _trueCount);
        return true;
    }

    /// <returns>Where the next batch starts, and where the three lists end.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private (int Next, int Lowered, int Implied, int Rests) GatherBatch(int next)
    {
        Consequences.Reader reader = _consequences.Read();
        Span<int> lowered = _lowered, implied = _implied, rests = _rests;
        ReadOnlySpan<int> trues = _trues.AsSpan(0, _trueCount);
        int loweredEnd = _loweredCount, impliedEnd = 0, restsEnd = 0;
        for (; next < trues.Length && (impliedEnd | restsEnd) < BatchSize; next++)
        {
            int literal = trues.At(next);
            loweredEnd += reader.Copy(literal, Consequence.Counter, lowered, loweredEnd);
            impliedEnd += reader.Copy(literal, Consequence.Literal, implied, impliedEnd);
            restsEnd += reader.Copy(literal, Consequence.Rest, rests, restsEnd);
        }
        return (next, loweredEnd, impliedEnd, restsEnd);
    }

    private bool LowerCounters(int end)
    {
        Span<int> slacks = _slacks, lowered = _lowered.AsSpan(0, end);
        for (int i = _loweredCount; i < lowered.Length; i++)
        {
            int counter = lowered.At(i), slack = --slacks.At(counter);
            if (slack > 0) continue;
            _loweredCount = i + 1;
            if (slack < 0) return Blame(_consequences.Counted[counter]);
            ForceOpen(_consequences.Counted[counter]);
        }
        _loweredCount = end;
        return true;
    }

    /// <summary>Most literals of a count are decided by now, so the open ones are picked out first.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ForceOpen(ReadOnlySpan<int> literals)
    {
        Span<byte> scores = _scores;
        Span<int> open = _scratch;
        int count = 0;
        foreach (int literal in literals)
        {
            open.At(count) = literal;
            count += scores.At(literal) & Open;
        }

        // If a literal and its negation are both here, the count is lowered once more and fails then.
        Imply(open[..count]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Imply(ReadOnlySpan<int> literals)
    {
        Span<byte> scores = _scores;
        Span<int> trues = _trues;
        int count = _trueCount, all = Holds;
        foreach (int literal in literals)
        {
            int isOpen = scores.At(literal) & Open, score = scores.At(literal) + isOpen;
            (scores.At(literal), scores.At(literal ^ 1)) = ((byte)score, (byte)(score ^ Holds));
            trues.At(count) = literal;
            count += isOpen;
            all &= score;
        }
        _trueCount = count;
        if (all == Holds) return true;
        while (scores[literals[0]] != 0) literals = literals[1..];
        return Blame(literals[..1]);
    }

    /// <summary>Keeps the pairs that have work to do, and then does it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool VisitRests(int end)
    {
        Span<byte> scores = _scores;
        Span<int> rests = _rests, pending = _scratch;
        int count = 0;
        for (int i = 0; i < end; i += 2)
        {
            pending.At(count) = i;
            count += (scores.At(rests.At(i)) + scores.At(rests.At(i + 1)) - Holds) >>> 31;
        }
        foreach (ref int work in pending[..count])
        {
            // An earlier pair may make the chosen literal false, and then the clause is.
            (int first, int second) = (rests.At(work), rests.At(work + 1));
            work = second ^ ((first ^ second) & -scores.At(first));
        }
        return count == 0 || Imply(pending[..count]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MakeTrue(int literal)
    {
        (_scores.At(literal), _scores.At(literal ^ 1)) = (Holds, 0);
        _trues.At(_trueCount++) = literal;
    }

    private bool Blame(ReadOnlySpan<int> literals)
    {
        for (int i = 0; i < literals.Length; i++) _scratch[i] = literals[i] >> 1;
        _culpritCount = literals.Length;
        return false;
    }
}
