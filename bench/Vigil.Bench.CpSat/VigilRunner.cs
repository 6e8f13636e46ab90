using static Vigil.Constraints;

namespace Vigil.Bench.CpSat;

/// <summary>Gives Vigil the rules as trees, with no search order.</summary>
internal static class VigilRunner
{
    public static Answer Solve(Problem problem, TimeSpan limit) => Solve(problem, limit, Reification.Default);

    /// <summary>Learns through the watched trees alone, with no Boolean for a child.</summary>
    public static Answer SolveAsTrees(Problem problem, TimeSpan limit) => Solve(problem, limit, Reification.Watched);

    private static Answer Solve(Problem problem, TimeSpan limit, Reification reification)
    {
        var model = new Model();
        IntVar[] x = [.. problem.Domains.Select(domain => model.IntVar(domain.Min, domain.Max))];
        foreach (Linear[][] rule in problem.Rules) model.Add(Or(rule.Select(alternative => And(alternative.Select(Translate)))));
        if (problem.Costs.Count > 0) model.Minimize(Sum(problem.Costs.Select(cost => x[cost])));

        TimeSpan start = Environment.CpuUsage.TotalTime;
        using var solver =
            new Solver(model, new SolveOptions { Search = SearchMode.Free, TimeLimit = limit, Reification = reification });
        long[]? values = null;
        while ((values is null || problem.Costs.Count > 0) && solver.Next())
            values = Array.ConvertAll(x, variable => solver[variable]);
        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        return new Answer(
            solver.StopReason is StopReason.None or StopReason.Exhausted, values, solver.Statistics.Failures, seconds);

        Constraint Translate(Linear linear)
        {
            IntExpr sum = Sum(linear.Terms.Select(term => term.Weight), linear.Terms.Select(term => x[term.Variable]));
            return linear.IsEquality ? sum == linear.Bound : sum <= linear.Bound;
        }
    }
}
