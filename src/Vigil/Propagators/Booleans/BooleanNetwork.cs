using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// The root's short clauses and counts over two-valued variables, for search without learning. Unit propagation: a literal that
/// becomes false scans one run of memory, with the rest of each of its clauses and the counters that it lowers. No watch moves.
/// </summary>
/// <remarks>
/// Literal 2x says that x has its lower value, and 2x + 1 its upper one. The truth of all literals is copied into a table that
/// fits the cache, and the store hears of the inferences only if they reach a fixed point.
/// </remarks>
internal sealed class BooleanNetwork : Propagator
{
    /// <summary>The literals of the constant 0.</summary>
    public const int True = 0, False = 1;

    /// <summary>A literal's score is 0 if false, 1 if open and 2 if true. A clause has work to do below a sum of 2.</summary>
    private const byte Open = 1, Holds = 2;

    /// <summary>Run 2l has the rests of literal l's clauses. Run 2l + 1 has its counters, each as the first of a pair.</summary>
    private readonly Runs<(int First, int Second)> _runs;
    private readonly byte[] _scores;
    private readonly Runs<int> _counted;

    /// <summary>For each count, how many more of its literals may become false.</summary>
    private readonly int[] _slacks;

    /// <summary>The literals that became false, in order. It is also the queue.</summary>
    private readonly int[] _falsified;
    private readonly int[] _lowered, _culprits;

    /// <summary>The cell that says how many falsified literals and lowered counters still stand. The next call undoes the others.</summary>
    private readonly int _standing;
    private int _falsifiedCount, _loweredCount, _culpritCount;

    /// <param name="store">A store at the root's fixed point.</param>
    /// <param name="clauses">Clauses of three literals. One of two ends with <see cref="False"/>.</param>
    /// <param name="counts">Literals of which fewer than all must hold.</param>
    public BooleanNetwork(Store store, List<(int, int, int)> clauses, List<(int AtLeast, int[] Literals)> counts) : base(store)
    {
        _standing = store.NewCell(0);
        _scores = new byte[2 * store.VariableCount];
        _falsified = new int[store.VariableCount + 1];
        _slacks = [.. counts.Select(count => count.Literals.Length - count.AtLeast)];
        _counted = Runs<int>.Gather(counts.Count, runs => EachCounted(runs.Add));
        _lowered = new int[_counted.Items.Length];
        _culprits = new int[counts.Aggregate(3, (most, count) => Math.Max(most, count.Literals.Length))];
        _runs = Runs<(int, int)>.Gather(2 * _scores.Length, runs =>
        {
            EachCounted((counter, literal) => runs.Add((2 * literal) + 1, (counter, 0)));
            foreach ((int a, int b, int c) in clauses)
            {
                runs.Add(2 * a, (b, c));
                runs.Add(2 * b, (a, c));
                if (c != False) runs.Add(2 * c, (a, b));
            }
        });
        for (int literal = 0; literal < _scores.Length; literal++) _scores[literal] = DegreeOf(literal >> 1) == 0 ? Holds : Open;

        void EachCounted(Action<int, int> visit)
        {
            for (int counter = 0; counter < counts.Count; counter++)
            {
                foreach (int literal in counts[counter].Literals) visit(counter, literal);
            }
        }
    }

    public override IEnumerable<int> Variables => Occurrences;

    public override IEnumerable<int> Occurrences => Enumerable.Range(0, _scores.Length / 2).SelectMany(x => Enumerable.Repeat(x, DegreeOf(x)));

    public override ReadOnlySpan<int> CulpritScope => _culprits.AsSpan(0, _culpritCount);

    public override bool Activate(Store store)
    {
        store.PreviewEventsWith(this);
        Falsify(False);
        return Infer(store, 0);
    }

    public override bool Propagate(Store store)
    {
        long standing = store.Cell(_standing);
        Undo((int)standing, (int)(standing >> 32));
        byte[] scores = _scores;
        foreach (ref readonly Domain old in store.PreviewEvents())
        {
            // Any change fixes a variable of the network. Other variables are never open.
            int lower = 2 * old.Owner;
            if (lower < scores.Length && scores.At(lower) == Open) Falsify(lower + (store.Min(old.Owner) == old.Min ? 1 : 0));
        }
        return _falsifiedCount == (int)standing || Infer(store, (int)standing);
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        throw new InvalidOperationException("The root's network is never a child.");

    private int DegreeOf(int x) => _runs.StartOf(4 * (x + 1)) - _runs.StartOf(4 * x);

    private void Undo(int falsified, int lowered)
    {
        (byte[] scores, int[] slacks) = (_scores, _slacks);
        foreach (int literal in _falsified.AsSpan(falsified.._falsifiedCount)) scores.At(literal) = scores.At(literal ^ 1) = Open;
        foreach (int counter in _lowered.AsSpan(lowered.._loweredCount)) slacks.At(counter)++;
        (_falsifiedCount, _loweredCount) = (falsified, lowered);
    }

    /// <summary>Follows the false literals from this one on, and posts what they force.</summary>
    private bool Infer(Store store, int next)
    {
        int firstInferred = _falsifiedCount;
        while (next < _falsifiedCount)
        {
            // Counting a whole layer first finds failures sooner, and lets its loads overlap.
            int end = _falsifiedCount;
            for (int i = next; i < end; i++)
            {
                if (!LowerCounters(_falsified.At(i))) return store.Fail();
            }
            for (; next < end; next++)
            {
                if (!VisitClauses(_falsified.At(next))) return store.Fail();
            }
        }

        ReadOnlyDomains domains = store.View;
        foreach (int literal in _falsified.AsSpan(firstInferred..next)) store.AssignOpen(literal >> 1, domains.Bound(literal >> 1, ~literal & 1), 0);
        store.PreviewEvents();
        store.SetCell(_standing, ((long)_loweredCount << 32) + _falsifiedCount);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool LowerCounters(int falsified)
    {
        foreach ((int counter, _) in _runs[(2 * falsified) + 1])
        {
            _lowered.At(_loweredCount++) = counter;
            if (--_slacks.At(counter) <= 0 && !ForceRest(counter)) return false;
        }
        return true;
    }

    private bool ForceRest(int counter)
    {
        if (_slacks.At(counter) < 0) return Blame(_counted[counter]);
        (byte[] scores, int[] falsified, int count) = (_scores, _falsified, _falsifiedCount);
        foreach (int literal in _counted[counter])
        {
            // Adding 0 or 1 spares a branch that the processor could not foresee.
            int isOpen = scores.At(literal) & Open;
            scores.At(literal) += (byte)isOpen;
            scores.At(literal ^ 1) -= (byte)isOpen;
            falsified.At(count) = literal ^ 1;
            count += isOpen;
        }
        _falsifiedCount = count;
        return true;
    }

    /// <summary>Finds the clauses with work to do with no branch, and then does it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool VisitClauses(int falsified)
    {
        (int First, int Second)[] rests = _runs.Items;
        byte[] scores = _scores;
        for (int start = _runs.StartOf(2 * falsified), end = _runs.StartOf((2 * falsified) + 1); start < end; start += 64)
        {
            ulong pending = 0;
            for (int i = Math.Min(start + 64, end) - 1; i >= start; i--)
                pending = (2 * pending) + ((uint)(scores.At(rests.At(i).First) + scores.At(rests.At(i).Second) - Holds) >> 31);
            for (; pending != 0; pending &= pending - 1)
            {
                (int first, int second) = rests.At(start + Bitset.Lowest(pending));
                int firstScore = scores.At(first), score = firstScore + scores.At(second);
                if (score == Open) Falsify(second ^ ((first ^ second) & -firstScore) ^ 1);
                else if (score == 0) return Blame(falsified, first, second);
            }
        }
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Falsify(int literal)
    {
        _scores.At(literal) = 0;
        _scores.At(literal ^ 1) = Holds;
        _falsified.At(_falsifiedCount++) = literal;
    }

    private bool Blame(int a, int b, int c) => Blame([a, b, c]);

    private bool Blame(ReadOnlySpan<int> literals)
    {
        for (_culpritCount = 0; _culpritCount < literals.Length; _culpritCount++) _culprits[_culpritCount] = literals[_culpritCount] >> 1;
        return false;
    }
}
