using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>Resolves a conflict back to its first unique implication point (Ohrimenko, Stuckey and Codish 2009).</summary>
/// <remarks>
/// It works on positions of the log, and asks each for no more than the conflict needs of it. It makes no literal.
/// </remarks>
internal sealed partial class ConflictAnalyzer(Store store, ClauseStore clauses)
{
    private readonly EventLog _log = store.Log!;
    private readonly Explainer _explainer = new(store, store.Log!);

    /// <summary>For each position of the log, what the analysis knows of it.</summary>
    private Pile<Mark> _marks = new();
    private Pile<int> _marked = new();
    private Pile<int> _earlierLevels = new();
    private Pile<Premise> _premises = new(), _nogood = new();
    private Pile<Atom> _involved = new();
    private Pile<long> _levelStamps = new();
    private long _stamp;

    /// <summary>The level of the conflict, and the number of its entries that are still to be resolved.</summary>
    private int _level, _open;

    private enum State : byte { Unseen, Needed, Implied, NotImplied }

    /// <summary>Atoms that cannot all hold, from the latest. Only the first is of the conflict's level.</summary>
    public ReadOnlySpan<Premise> Nogood => _nogood.Span;

    /// <summary>The number of levels in the nogood.</summary>
    public int Glue { get; private set; }

    /// <summary>The lowest level at which the nogood propagates.</summary>
    public int BackjumpLevel => _nogood.Count > 1 ? _log[_nogood[1].Cause].Level : 0;

    /// <summary>The atoms that the analysis met.</summary>
    public ReadOnlySpan<Atom> Involved => _involved.Span;

    /// <summary>Finds the nogood of the failure that has just happened. False if it needs no decision.</summary>
    public bool Analyze()
    {
        Begin();
        if (_log.Conflict.Source == clauses.Id) clauses.Bump(_log.Conflict.Hint);
        AddPremises(_explainer.ReasonForConflict());
        int position = EventLog.None;
        foreach (Premise premise in _premises.Span) position = Math.Max(position, premise.Cause);
        if (position == EventLog.None) return false;

        _level = _log[position].Level;
        NeedPremises();
        for (; _open > 1 || _marks[position].State != State.Needed; position--)
        {
            if (_marks[position].State != State.Needed) continue;
            _open--;
            AddPremisesOf(position, _marks[position].Atom);
            if (_log[position].Source == clauses.Id) Reward(_log[position].Hint);
            NeedPremises();
        }

        foreach (int marked in _marked.Span) _involved.Push(_marks[marked].Atom);
        Minimise(new Premise(_marks[position].Atom, position));
        Glue = CountLevels(Nogood);
        return true;
    }

    /// <summary>Finds the positions in the log, from the latest, of the decisions that imply a true atom.</summary>
    public void FindDecisionsBehind(Atom atom, List<int> decisions)
    {
        decisions.Clear();
        Begin();
        AddPremises([atom]);
        NeedPremises();
        for (int position = _log.Count - 1; position >= 0; position--)
        {
            if (_marks[position].State != State.Needed) continue;
            if (_log[position].Source == LogEntry.Decision) decisions.Add(position);
            else AddPremisesOf(position, _marks[position].Atom);
            NeedPremises();
        }
    }

    private void Begin()
    {
        foreach (int position in _marked.Span) _marks[position].State = State.Unseen;
        while (_marks.Count < _log.Count) _marks.Push(default);
        while (_levelStamps.Count <= store.Level) _levelStamps.Push(0);
        _marked.Count = _earlierLevels.Count = _premises.Count = _nogood.Count = _involved.Count = _open = 0;
    }

    /// <summary>Adds the premises from which an entry made the atom true.</summary>
    private void AddPremisesOf(int position, Atom atom)
    {
        ref readonly LogEntry entry = ref _log[position];
        if (entry.Source == clauses.Id) clauses.AddPremises(entry.Hint, ref _premises);
        else AddPremises(_explainer.ReasonFor(position, AsKind(entry.Fact.Kind, atom)));
    }

    private void AddPremises(ReadOnlySpan<Atom> atoms)
    {
        foreach (Atom atom in atoms)
        {
            int cause = _log.CauseOf(atom);
            if (cause != EventLog.None)
                _premises.Push(new Premise(_log.IsTwoValued(atom.Variable) ? _log[cause].Fact : atom, cause));
        }
    }

    /// <summary>Moves the premises into the nogood.</summary>
    private void NeedPremises()
    {
        foreach ((Atom atom, int cause) in _premises.Span)
        {
            if (cause == EventLog.None) continue;
            ref Mark mark = ref _marks[cause];
            if (mark.State == State.Unseen)
            {
                mark = new Mark(atom, State.Needed);
                _marked.Push(cause);
                if (_log[cause].Level == _level) _open++;
                else _earlierLevels.Push(cause);
            }
            else if (mark.Atom != atom)
            {
                AtomKind kind = _log[cause].Fact.Kind;
                Atom old = AsKind(kind, mark.Atom), bound = AsKind(kind, atom);
                mark.Atom = old.HoldsFor(bound.Value) ? bound : old;
            }
        }
        _premises.Count = 0;
    }

    /// <summary>
    /// The weakest atom of an entry's kind that implies one which the entry caused: a bound can cause <c>x != v</c>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Atom AsKind(AtomKind kind, Atom atom) =>
        atom.Kind == kind ? atom : new Atom(atom.Variable, kind, atom.Value + (kind == AtomKind.AtLeast ? 1 : -1));

    /// <summary>Credits a clause whose premises have just been added, and lowers its glue if they show less.</summary>
    private void Reward(int clause)
    {
        ref ClauseHeader header = ref clauses.Bump(clause);
        if (header.Glue > ClauseHeader.CoreGlue) header.Glue = (short)Math.Min(header.Glue, CountLevels(_premises.Span) + 1);
    }

    /// <summary>Counts the levels of the premises, and leaves those stamped.</summary>
    private int CountLevels(ReadOnlySpan<Premise> premises)
    {
        int count = 0;
        _stamp++;
        foreach (Premise premise in premises)
        {
            if (premise.Cause == EventLog.None) continue;
            ref long stamp = ref _levelStamps[_log[premise.Cause].Level];
            count += stamp != _stamp ? 1 : 0;
            stamp = _stamp;
        }
        return count;
    }

    private record struct Mark(Atom Atom, State State);
}
