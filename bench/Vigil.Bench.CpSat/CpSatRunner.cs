using Google.OrTools.Sat;
using SatVar = Google.OrTools.Sat.IntVar;

namespace Vigil.Bench.CpSat;

/// <summary>
/// Gives CP-SAT the rules in its own idiom, with enforcement literals, and its default parameters on one worker.
/// </summary>
internal sealed class CpSatRunner
{
    private readonly CpModel _model = new();
    private readonly SatVar[] _x;

    private CpSatRunner(Problem problem)
    {
        _x = [.. problem.Domains.Select(
            domain => domain is (0, 1) ? _model.NewBoolVar("") : _model.NewIntVar(domain.Min, domain.Max, ""))];
        problem.Rules.ForEach(Add);
        if (problem.Costs.Count > 0) _model.Minimize(LinearExpr.Sum(problem.Costs.Select(cost => _x[cost])));
    }

    public static Answer Solve(Problem problem, TimeSpan limit)
    {
        var runner = new CpSatRunner(problem);
        using var solver = new CpSolver { StringParameters = $"num_workers:1 max_time_in_seconds:{limit.TotalSeconds}" };
        TimeSpan start = Environment.CpuUsage.TotalTime;
        CpSolverStatus status = solver.Solve(runner._model);
        double seconds = (Environment.CpuUsage.TotalTime - start).TotalSeconds;
        long[]? values = status is CpSolverStatus.Optimal or CpSolverStatus.Feasible
            ? [.. runner._x.Select(x => solver.Value(x))]
            : null;
        return new Answer(status is CpSolverStatus.Optimal or CpSolverStatus.Infeasible, values, solver.NumConflicts(), seconds);
    }

    /// <summary>Two alternatives share one Boolean, and an alternative that is a Boolean needs none.</summary>
    private void Add(Linear[][] rule)
    {
        ILiteral?[] literals = Array.ConvertAll(rule, AsLiteral);
        if (rule.Length == 1)
        {
            Enforce(rule[0]);
        }
        else if (rule.Length == 2)
        {
            int own = literals[0] is null ? 1 : 0;
            Enforce(rule[1 - own], (literals[own] ?? Control(rule[own])).Not());
        }
        else
        {
            _model.AddBoolOr([.. rule.Select((alternative, i) => literals[i] ?? Control(alternative))]);
        }
    }

    private ILiteral? AsLiteral(Linear[] alternative) =>
        alternative is [{ IsEquality: true, Terms: [(1, int x)], Bound: 0 or 1 } linear] && _x[x] is ILiteral boolean
            ? linear.Bound == 1 ? boolean : boolean.Not()
            : null;

    private Google.OrTools.Sat.BoolVar Control(Linear[] alternative)
    {
        Google.OrTools.Sat.BoolVar control = _model.NewBoolVar("");
        Enforce(alternative, control);
        return control;
    }

    private void Enforce(Linear[] alternative, params ILiteral[] conditions)
    {
        foreach (Linear linear in alternative)
        {
            var sum =
                LinearExpr.WeightedSum(linear.Terms.Select(term => _x[term.Variable]), linear.Terms.Select(term => term.Weight));
            _model.Add(linear.IsEquality ? sum == linear.Bound : sum <= linear.Bound).OnlyEnforceIf(conditions);
        }
    }
}
