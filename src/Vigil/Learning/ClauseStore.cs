using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>All clauses as one propagator: two watched literals, each with a blocker (Chu, Harwood and Stuckey 2009).</summary>
/// <remarks>The hint of an inference or a failure is its clause.</remarks>
internal sealed partial class ClauseStore(Store store) : LogReader(store)
{
    private ClauseArena _arena = new();
    private WatchLists _watchers = new();
    private Pile<int> _newClause = new(), _culprits = new();
    private int _failed;

    public Literals Literals { get; } = new(store);

    public override IEnumerable<int> Variables => [];

    public override ReadOnlySpan<int> CulpritScope
    {
        get
        {
            _culprits.Count = 0;
            foreach (int literal in _arena.LiteralsOf(_failed)) _culprits.Push(Literals[literal].Atom.Variable);
            return _culprits.Span;
        }
    }

    public override bool Activate(Store store) => true;

    public override void Rewind() => Literals.Rewind();

    public override bool Propagate(Store store)
    {
        Literals.CatchUp();
        while (Literals.TryTakeNew(out int literal))
        {
            if (_watchers.HasAny(literal ^ 1) && !Visit(store, literal ^ 1)) return false;
        }
        return true;
    }

    /// <summary>Adds a clause for ever, at the root. False if it fails at once.</summary>
    public bool Require(Store store, ReadOnlySpan<Atom> atoms)
    {
        _newClause.Count = 0;
        foreach (Atom atom in atoms)
        {
            if (store.IsTrue(atom)) return true;
            if (!store.IsFalse(atom)) _newClause.Push(Literals.Of(atom));
        }

        Span<int> literals = _newClause.Span;
        literals.Sort();
        int count = 0;
        foreach (int literal in literals)
        {
            if (count > 0 && literals[count - 1] == (literal ^ 1)) return true;
            if (count == 0 || literals[count - 1] != literal) literals[count++] = literal;
        }
        if (count < 2) return count == 1 && store.Decide(Literals[literals[0]].Atom);
        Attach(new ClauseHeader { Glue = ClauseHeader.Permanent }, literals[..count]);
        return true;
    }

    /// <summary>Adds the clause that not all of the premises hold, and infers that the first does not.</summary>
    /// <param name="store">A store at its fixed point.</param>
    /// <param name="nogood">One open atom, and then true ones from the latest.</param>
    /// <param name="glue">The number of their levels.</param>
    public void Learn(Store store, ReadOnlySpan<Premise> nogood, int glue)
    {
        if (nogood.Length == 1)
        {
            store.Decide(!nogood[0].Atom);
            return;
        }
        _newClause.Count = 0;
        foreach (Premise premise in nogood) _newClause.Push(Literals.Of(!premise.Atom));
        int clause = Attach(new ClauseHeader { Glue = (short)Math.Min(glue, short.MaxValue), Activity = _bump }, _newClause.Span);
        NoteLearned(nogood.Length);
        store.Infer(this, Literals[_newClause[0]].Atom, clause);
    }

    /// <summary>Adds the premises of a clause's inference, or of its failure.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddPremises(int clause, ref Pile<Premise> premises)
    {
        Literals literals = Literals;
        foreach (int literal in _arena.LiteralsOf(clause))
        {
            if (literals.IsFalse(literal)) premises.Push(literals[literal ^ 1]);
        }
    }

    public override void Explain(Explanation why, Atom atom, int hint) => ExplainFailure(why, hint);

    public override void ExplainFailure(Explanation why, int hint)
    {
        foreach (int literal in _arena.LiteralsOf(hint))
        {
            if (Literals.IsFalse(literal)) why.Add(Literals[literal ^ 1].Atom);
        }
    }

    private int Attach(ClauseHeader header, ReadOnlySpan<int> literals)
    {
        _watchers.Cover(Literals.Limit);
        int clause = _arena.Add(header, literals), tagged = literals.Length == 2 ? ~clause : clause;
        literals = _arena.LiteralsOf(clause);
        _watchers.Add(literals[0], new Watcher(literals[1], tagged));
        _watchers.Add(literals[1], new Watcher(literals[0], tagged));
        return clause;
    }

    /// <summary>Moves each watch off a false literal, or else propagates its clause.</summary>
    private bool Visit(Store store, int falsified)
    {
        Span<sbyte> values = Literals.Values;
        Span<Watcher> watchers = _watchers[falsified];
        int kept = 0;
        for (int next = 0; next < watchers.Length; next++)
        {
            Watcher watcher = watchers[next];
            if (values.At(watcher.Blocker) <= 0 && watcher.Clause >= 0)
            {
                ref int first = ref _arena.LiteralsOf(watcher.Clause).At(0);
                watcher.Blocker = first ^ Unsafe.Add(ref first, 1) ^ falsified;
                if (values.At(watcher.Blocker) <= 0 && TryMove(watcher, falsified, values))
                {
                    watchers = _watchers[falsified];
                    continue;
                }
            }
            watchers.At(kept++) = watcher;

            int value = values.At(watcher.Blocker);
            if (value > 0) continue;
            int clause = watcher.Clause ^ (watcher.Clause >> 31);
            if (value < 0)
            {
                watchers[(next + 1)..].CopyTo(watchers[kept..]);
                _watchers.Truncate(falsified, kept + watchers.Length - next - 1);
                return store.Fail(_failed = clause);
            }
            store.Post(Literals[watcher.Blocker].Atom, clause);
            Literals.CatchUp();
        }
        _watchers.Truncate(falsified, kept);
        return true;
    }

    /// <summary>Looks for another literal to watch. The blocker must be the clause's other watch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryMove(Watcher watcher, int falsified, Span<sbyte> values)
    {
        Span<int> literals = _arena.LiteralsOf(watcher.Clause);
        ref int from = ref _arena[watcher.Clause].SearchFrom;
        int i = from;
        while (i < literals.Length && values.At(literals.At(i)) < 0) i++;
        if (i == literals.Length)
        {
            for (i = 2; i < from && values.At(literals.At(i)) < 0;) i++;
            if (i == from) return false;
        }

        from = i;
        int replacement = literals.At(i);
        literals.At(0) = watcher.Blocker;
        literals.At(1) = replacement;
        literals.At(i) = falsified;
        _watchers.Add(replacement, watcher);
        return true;
    }
}
