using Vigil.Kernel;

namespace Vigil.Tests.Harness;

/// <summary>Checks reasons by enumeration: their atoms held earlier, and in every row they imply the inference.</summary>
internal sealed class ExplanationCheck(Store store, Draw draw)
{
    private readonly EventLog _log = store.Log;
    private readonly Explainer _explainer = new(store, store.Log);

    public void Entries(List<long[]> rows, int from)
    {
        for (int position = from; position < _log.Count; position++)
        {
            if (_log[position].Source == LogEntry.Decision) continue;
            Atom needed = PerhapsWeakened(position);
            Atom[] reason = _explainer.ReasonFor(position, needed).ToArray();
            HeldBefore(position, reason);
            Excludes(rows, [.. reason, !needed], $"{needed} by {SourceName(_log[position].Source)}");
        }
    }

    public void Conflict(List<long[]> rows)
    {
        Atom[] reason = _explainer.ReasonForConflict().ToArray();
        HeldBefore(_log.Count, reason);
        Excludes(rows, reason, $"a failure of {SourceName(_log.Conflict.Source)}");
    }

    /// <summary>The generator of an inactive propagator found no set when the log had this length.</summary>
    public void Refutation(List<long[]> rows, Propagator propagator, int position)
    {
        var why = new Explanation(_log) { Position = position };
        propagator.ExplainFailure(why, Propagator.Refuted);
        HeldBefore(position, why.Atoms.ToArray());
        Excludes(rows, why.Atoms.ToArray(), "a missing satisfying set");
    }

    private Atom PerhapsWeakened(int position)
    {
        Atom fact = _log[position].Fact;
        if (fact.Kind is AtomKind.Equal or AtomKind.NotEqual) return fact;
        var weaker =
            new Atom(fact.Variable, fact.Kind, fact.Value + ((fact.Kind == AtomKind.AtMost ? 1 : -1) * draw.Number(0, 2)));
        return _log.CauseOf(weaker) == position ? weaker : fact;
    }

    private void HeldBefore(int position, Atom[] reason)
    {
        foreach (Atom atom in reason)
        {
            if (!store.IsTrue(atom) || _log.CauseOf(atom) >= position)
                Assert.Fail($"{atom} did not hold before position {position}.");
        }
    }

    private static void Excludes(List<long[]> rows, Atom[] atoms, string inference)
    {
        if (rows.Find(row => Walk.HasAll(row, atoms)) is long[] row)
            Assert.Fail($"The reason for {inference} is wrong: {string.Join(", ", atoms)} all hold in {string.Join(' ', row)}.");
    }

    private string SourceName(int source) => source > 0 ? store.PropagatorWithId(source).GetType().Name : "domain logic";
}
