using Vigil.Search;

namespace Vigil.Solving;

/// <summary>
/// Shrinks a conflict by dropping one constraint at a time. Each refutation also drops all that it did not use.
/// </summary>
internal static class ConflictFinder
{
    public static ConflictSet? Find(Model model, SolveOptions options, CancellationToken cancellationToken)
    {
        (List<Constraint> required, NamedConstraint[] named) = model.SplitByName();

        // An objective has to be defined, and equals itself exactly then.
        required.AddRange(model.Objectives.Select(goal =>
            Modelling.Comparison.Create(goal.Expression, Modelling.Relation.Equal, goal.Expression)));
        using var stop = new StopSignal(options.TimeLimit, cancellationToken);
        var search = new AssumptionSearch(model, required, Array.ConvertAll(named, item => item.Constraint), options, stop.Token);

        Outcome outcome = search.Solve([.. Enumerable.Range(0, named.Length)], out int[] conflict);
        if (outcome == Outcome.Solution) return null;
        if (outcome != Outcome.Exhausted) throw new SearchStoppedException(stop.ReasonFor(outcome), 0, cancellationToken);

        // Those before `needed` are in every conflict within this one, so a smaller one starts with them too.
        int needed = 0;
        while (needed < conflict.Length && outcome is Outcome.Solution or Outcome.Exhausted)
        {
            outcome = search.Solve([.. conflict[..needed], .. conflict[(needed + 1)..]], out int[] smaller);
            if (outcome == Outcome.Solution) needed++;
            if (outcome == Outcome.Exhausted) conflict = smaller;
        }
        return new ConflictSet(Array.ConvertAll(conflict, index => named[index]), isMinimal: needed == conflict.Length);
    }
}
