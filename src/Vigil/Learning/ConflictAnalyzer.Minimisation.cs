using Vigil.Kernel;

namespace Vigil.Learning;

// Minimisation: drops the atoms that the others imply, through reasons (Sörensson and Biere 2009) or by domain logic alone.
internal sealed partial class ConflictAnalyzer
{
    private const int DeepestProof = 32;

    private readonly KnownBounds _known = new(store.VariableCount);

    private void Minimise(Premise implicationPoint)
    {
        _earlierLevels.Span.Sort();
        foreach (int position in _earlierLevels.Span) _nogood.Push(new Premise(_marks[position].Atom, position));
        CountLevels(Nogood);

        // From the earliest, so that no atom is dropped for one that is dropped for it.
        int kept = 0;
        _known.Reset(implicationPoint.Atom);
        foreach (Premise premise in Nogood)
        {
            if (!_known.Imply(premise.Atom) && !FollowsFromKnown(premise, depth: 0)) _nogood[kept++] = premise;
            _marks[premise.Cause] = new Mark(premise.Atom, State.Implied);
            _known.Add(premise.Atom);
        }
        _nogood.Count = kept;
        _nogood.Push(implicationPoint);

        // From the latest, because a later atom on a variable is the stronger.
        _nogood.Span.Reverse();
        kept = 1;
        _known.Reset(implicationPoint.Atom);
        foreach (Premise premise in Nogood[1..])
        {
            if (_known.Imply(premise.Atom)) continue;
            _nogood[kept++] = premise;
            _known.Add(premise.Atom);
        }
        _nogood.Count = kept;
    }

    private bool FollowsFromKnown(Premise premise, int depth)
    {
        if (_log[premise.Cause].Source == LogEntry.Decision || depth == DeepestProof) return false;
        int start = _premises.Count;
        AddPremisesOf(premise.Cause, premise.Atom);
        int next = start, end = _premises.Count;
        while (next < end && IsImplied(_premises[next], depth + 1)) next++;
        _premises.Count = start;
        return next == end;
    }

    private bool IsImplied(Premise premise, int depth)
    {
        if (premise.Cause == EventLog.None || _known.Imply(premise.Atom)) return true;
        Mark mark = _marks[premise.Cause];
        if (mark.State == State.Implied && mark.Atom == premise.Atom) return true;
        if (mark.State == State.NotImplied || _levelStamps[_log[premise.Cause].Level] != _stamp) return false;

        bool isImplied = FollowsFromKnown(premise, depth);
        if (isImplied) _known.Add(premise.Atom);
        if (mark.State == State.Unseen) _marked.Push(premise.Cause);
        _marks[premise.Cause] = new Mark(premise.Atom, isImplied ? State.Implied : State.NotImplied);
        return isImplied;
    }
}
