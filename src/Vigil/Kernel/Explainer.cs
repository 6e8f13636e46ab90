namespace Vigil.Kernel;

/// <summary>Turns log entries and conflicts into reasons. A reason is valid until the next call.</summary>
/// <remarks>A child's reason is its own, and each ancestor's reason for having activated it.</remarks>
internal sealed class Explainer(Store store, EventLog log)
{
    private readonly Explanation _why = new(log);

    /// <summary>Earlier atoms that imply an entry, which must not be a decision.</summary>
    /// <param name="position">The entry.</param>
    /// <param name="needed">Its fact, or a weaker bound of the same kind.</param>
    public ReadOnlySpan<Atom> ReasonFor(int position, Atom needed)
    {
        ref readonly LogEntry entry = ref log[position];
        Begin(position);
        int x = needed.Variable;
        if (entry.Source > 0)
        {
            Propagator source = store.PropagatorWithId(entry.Source);
            source.Explain(_why, entry.PostedAs == needed.Kind ? needed : entry.Posted, entry.Hint);
            AddAncestors(source);
        }
        else if (entry.Source == LogEntry.FromDecisions)
        {
            _why.Position = log.Count;
            for (int earlier = 0; earlier < position; earlier++)
            {
                if (log[earlier].Source == LogEntry.Decision) _why.Add(log[earlier].Fact);
            }
        }
        else if (entry.Source == LogEntry.FromValue)
        {
            // The bounds that follow from the assignment are not all in the log yet, so the past cannot vouch for it.
            _why.Position = log.Count;
            _why.Add(Atom.Equal(x, entry.Fact.Value));
        }
        else if (needed.Kind == AtomKind.Equal)
        {
            _why.AddMin(x);
            _why.AddMax(x);
        }
        else if (needed.Kind == AtomKind.AtLeast)
        {
            _why.AddMin(x);
            _why.AddHoles(x, _why.Min(x), needed.Value - 1);
        }
        else
        {
            _why.AddMax(x);
            _why.AddHoles(x, needed.Value + 1, _why.Max(x));
        }
        return _why.Atoms;
    }

    /// <summary>True atoms that no solution has all of. A propagator must just have failed.</summary>
    public ReadOnlySpan<Atom> ReasonForConflict()
    {
        (Atom atom, int id, int hint, bool isFailure) = log.Conflict;
        Propagator source = store.PropagatorWithId(id);
        Begin(log.Count);
        if (isFailure)
        {
            source.ExplainFailure(_why, hint);
        }
        else
        {
            if (atom.Kind == AtomKind.AtLeast) atom = !Atom.AtMost(atom.Variable, store.Max(atom.Variable));
            if (atom.Kind == AtomKind.AtMost) atom = !Atom.AtLeast(atom.Variable, store.Min(atom.Variable));
            _why.Add(!atom);
            source.Explain(_why, atom, hint);
        }
        AddAncestors(source);
        return _why.Atoms;
    }

    private void Begin(int position)
    {
        _why.Clear();
        _why.Position = position;
    }

    private void AddAncestors(Propagator child)
    {
        for (; child.Parent is Connective parent && child.ActivatedAt != Propagator.AtRoot; child = parent)
        {
            _why.Position = child.ActivatedAt;
            parent.ExplainActivation(_why, child);
        }
    }
}
