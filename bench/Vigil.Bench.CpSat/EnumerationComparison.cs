using System.Diagnostics;
using Google.OrTools.Sat;
using static Vigil.Constraints;

namespace Vigil.Bench.CpSat;

/// <summary>
/// Lists all antichains of 3 multisets over 4 elements with 3 values, and reads every value of each through the API.
/// </summary>
internal static class EnumerationComparison
{
    private const int Rows = 3, Length = 4, Values = 3, Runs = 3;

    public static int Run()
    {
        (string Name, Func<Tally> List)[] solvers =
        [
            ("CP-SAT", WithCpSat),
            ("Vigil, default", () => WithVigil(SearchMode.Default)),
            ("Vigil, free search", () => WithVigil(SearchMode.Free)),
        ];
        List<(Tally Tally, double Seconds)> results = [];
        foreach ((string name, Func<Tally> list) in solvers)
        {
            results.Add(Enumerable.Range(0, Runs).Select(_ => Timed(list)).MinBy(run => run.Seconds));
            (Tally tally, double seconds) = results[^1];
            Console.WriteLine($"{name,-20}{tally.Solutions,8} solutions{seconds,9:F3} s{results[0].Seconds / seconds,8:F1} x");
        }
        if (results.TrueForAll(result => result.Tally == results[0].Tally)) return 0;
        Console.Error.WriteLine("The solvers disagree.");
        return 1;
    }

    private static (Tally Tally, double Seconds) Timed(Func<Tally> list)
    {
        long start = Stopwatch.GetTimestamp();
        return (list(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    private static IEnumerable<(T First, T Second)> OrderedPairs<T>(T[] rows) where T : class =>
        from first in rows from second in rows where first != second select (first, second);

    private static Tally WithVigil(SearchMode mode)
    {
        var model = new Model();
        IntVar[][] rows = model.IntMatrix(Rows, Length, 0, Values - 1);
        foreach ((IntVar[] a, IntVar[] b) in OrderedPairs(rows)) model.Add(Or(a.Zip(b, (x, y) => x < y)));

        IntVar[] cells = [.. model.Variables];
        Tally tally = default;
        foreach (Solution solution in model.Solutions(new SolveOptions { Search = mode }))
        {
            long code = 0;
            foreach (IntVar cell in cells) code = (code * Values) + solution[cell];
            tally = tally.With(code);
        }
        return tally;
    }

    /// <summary>Each Boolean is tied both ways, or CP-SAT would list a solution once for each choice of them.</summary>
    private static Tally WithCpSat()
    {
        var model = new CpModel();
        Google.OrTools.Sat.IntVar[][] rows = Suites.Many(Rows, _ => Suites.Many(Length, _ => model.NewIntVar(0, Values - 1, "")));
        foreach ((var a, var b) in OrderedPairs(rows))
        {
            model.AddBoolOr(a.Zip(b, (x, y) =>
            {
                Google.OrTools.Sat.BoolVar isLess = model.NewBoolVar("");
                model.Add(x < y).OnlyEnforceIf(isLess);
                model.Add(x >= y).OnlyEnforceIf(isLess.Not());
                return isLess;
            }).ToArray());
        }
        using var solver = new CpSolver { StringParameters = "num_workers:1 enumerate_all_solutions:true" };
        using var reader = new Reader([.. rows.SelectMany(row => row)]);
        solver.Solve(model, reader);
        return reader.Tally;
    }

    /// <summary>The number of solutions, and a checksum that does not depend on their order.</summary>
    private readonly record struct Tally(long Solutions, long Checksum)
    {
        public Tally With(long code) => new(Solutions + 1, Checksum + (code * code));
    }

    private sealed class Reader(Google.OrTools.Sat.IntVar[] cells) : CpSolverSolutionCallback
    {
        public Tally Tally { get; private set; }

        public override void OnSolutionCallback()
        {
            long code = 0;
            foreach (Google.OrTools.Sat.IntVar cell in cells) code = (code * Values) + Value(cell);
            Tally = Tally.With(code);
        }
    }
}
