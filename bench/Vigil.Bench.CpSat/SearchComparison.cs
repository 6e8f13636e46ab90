namespace Vigil.Bench.CpSat;

/// <summary>Times both solvers on the same problems, checks their answers, and prints a Markdown table.</summary>
internal static class SearchComparison
{
    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(60);

    public static int Run(string[] names)
    {
        WarmUp(VigilRunner.Solve);
        WarmUp(CpSatRunner.Solve);
        Console.WriteLine("| Instance | Optimum | CP-SAT, s | Vigil, s | CP-SAT / Vigil |\n|---|--:|--:|--:|--:|");
        List<(Answer Theirs, Answer Ours)> answers = [];
        foreach (string name in names)
        {
            Problem problem = Suites.Named(name);
            Answer theirs = CpSatRunner.Solve(problem, Limit), ours = VigilRunner.Solve(problem, Limit);
            string theirResult = Result(problem, theirs), ourResult = Result(problem, ours);
            if (theirs.IsFinished && ours.IsFinished && theirResult != ourResult)
                throw new InvalidDataException($"On {name}, CP-SAT has {theirResult} and Vigil {ourResult}.");
            string result = theirs.IsFinished ? theirResult : ourResult;
            Console.WriteLine($"| {name} | {result} | {Time(theirs)} | {Time(ours)} | {theirs.Seconds / ours.Seconds:F1} |");
            answers.Add((theirs, ours));
        }
        double ratio = GeometricMean(answers.Select(pair => pair.Theirs.Seconds / pair.Ours.Seconds));
        Console.WriteLine(
            $"\nCP-SAT finished {answers.Count(pair => pair.Theirs.IsFinished)} of {names.Length}, "
            + $"and Vigil {answers.Count(pair => pair.Ours.IsFinished)}. "
            + $"Geometric mean of CP-SAT / Vigil: {ratio:F2}");
        return 0;
    }

    public static int RunAlone(Func<Problem, TimeSpan, Answer> solve, string[] names)
    {
        WarmUp(solve);
        List<Answer> answers = [];
        foreach (string name in names)
        {
            Problem problem = Suites.Named(name);
            Answer answer = solve(problem, Limit);
            Console.WriteLine($"{name,-22} {Result(problem, answer),8} {Time(answer),8} s {answer.Conflicts,9} conflicts");
            answers.Add(answer);
        }
        Console.WriteLine(
            $"Geometric means: {GeometricMean(answers.Select(answer => answer.Seconds)):F3} s, "
            + $"{GeometricMean(answers.Select(answer => answer.Conflicts + 1.0)):F0} conflicts");
        return 0;
    }

    /// <summary>Loads and compiles the solver's code, which the times leave out.</summary>
    private static void WarmUp(Func<Problem, TimeSpan, Answer> solve)
    {
        foreach (string name in Suites.Tiny) solve(Suites.Named(name), Limit);
    }

    private static string Result(Problem problem, Answer answer) => answer.Values switch
    {
        null => answer.IsFinished ? "none" : "unknown",
        long[] values when !problem.IsSolvedBy(values) => throw new InvalidDataException("A solution breaks a rule."),
        long[] values => problem.Costs.Count == 0 ? "solved" : $"{problem.Costs.Sum(cost => values[cost])}",
    };

    private static string Time(Answer answer) => $"{(answer.IsFinished ? "" : "> ")}{answer.Seconds:F3}";

    private static double GeometricMean(IEnumerable<double> values) => Math.Exp(values.Average(Math.Log));
}
