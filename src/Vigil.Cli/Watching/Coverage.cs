namespace Vigil.Cli.Watching;

/// <summary>Estimates how far a search has come, by the share of all assignments that it has left behind.</summary>
/// <remarks>Propagation rules out some regions far sooner than others, so this is no forecast of the time.</remarks>
internal static class Coverage
{
    private const double Negligible = 1e-9;

    /// <summary>The share of all assignments that lie in the subproblems.</summary>
    public static double ShareOf(IEnumerable<Subproblem> open, Running.Problem problem) =>
        open.Sum(subproblem => ShareOf(subproblem.Steps.Select(problem.OnVariable)));

    private static double ShareOf(IEnumerable<SearchStep> steps)
    {
        Dictionary<IntExpr, (double Min, double Max, double Holes)> ranges = [];
        double share = 0, here = 1;
        foreach (SearchStep step in steps)
        {
            if (here < Negligible) break;
            ValueSet declared = ((IntVar)step.Variable).Domain;
            (double min, double max, double holes) = ranges.GetValueOrDefault(step.Variable, (declared.Min, declared.Max, 0));
            (double Min, double Max, double Holes) after = step.Kind switch
            {
                StepKind.Equal => (step.Value, step.Value, 0),
                StepKind.NotEqual => (min, max, holes + 1),
                StepKind.AtMost => (min, Math.Min(max, step.Value), 0),
                _ => (Math.Max(min, step.Value), max, 0),
            };
            ranges[step.Variable] = after;
            double kept = Math.Clamp((after.Max - after.Min + 1 - after.Holes) / Math.Max(1, max - min + 1 - holes), 0, 1);
            if (step.IsOpen) share += here * (1 - kept);
            here *= kept;
        }
        return share + here;
    }
}
