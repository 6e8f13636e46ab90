using static Vigil.Bench.CpSat.Linear;
using static Vigil.Bench.CpSat.Suites;

namespace Vigil.Bench.CpSat;

/// <summary>Problems that are ORs of precedences.</summary>
internal static class Scheduling
{
    /// <summary>
    /// The shortest schedule in which each job visits each machine for 1 to 99 units: in a random order, or in any.
    /// </summary>
    public static Problem Shop(int jobs, int machines, Random random, bool isOpen)
    {
        var problem = new Problem();
        long[][] lengths = Many(jobs, _ => Many(machines, _ => (long)random.Next(1, 100)));
        long horizon = lengths.Sum(job => job.Sum());
        Task[][] tasks =
            [.. lengths.Select(job => Array.ConvertAll(job, length => new Task(problem.Variable(0, horizon), length)))];
        int end = problem.Variable(0, horizon);
        problem.Costs.Add(end);

        for (int machine = 0; machine < machines; machine++) KeepApart(problem, [.. tasks.Select(job => job[machine])]);
        foreach (Task[] job in tasks)
        {
            random.Shuffle(job);
            if (isOpen) KeepApart(problem, job);
            for (int i = 0; i < machines; i++)
                problem.Require(job[i].EndsBy(isOpen || i == machines - 1 ? end : job[i + 1].Start));
        }
        return problem;
    }

    /// <summary>The lowest packing into a strip, of rectangles with sides from 2 to half its width.</summary>
    public static Problem Packing(int rectangles, int width, Random random)
    {
        var problem = new Problem();
        (int Width, int Height)[] sizes =
            Many(rectangles, _ => (random.Next(2, (width / 2) + 1), random.Next(2, (width / 2) + 1)));
        int tallest = sizes.Sum(size => size.Height), height = problem.Variable(0, tallest);
        problem.Costs.Add(height);
        (Task X, Task Y)[] boxes = Array.ConvertAll(
            sizes, size => (new Task(problem.Variable(0, width - size.Width), size.Width),
                new Task(problem.Variable(0, tallest), size.Height)));

        foreach ((_, Task y) in boxes) problem.Require(y.EndsBy(height));
        foreach (var (a, b) in Pairs(boxes))
            problem.Either([a.X.EndsBy(b.X.Start)], [b.X.EndsBy(a.X.Start)], [a.Y.EndsBy(b.Y.Start)], [b.Y.EndsBy(a.Y.Start)]);
        return problem;
    }

    private static void KeepApart(Problem problem, Task[] tasks)
    {
        foreach ((Task a, Task b) in Pairs(tasks)) problem.Either([a.EndsBy(b.Start)], [b.EndsBy(a.Start)]);
    }

    private sealed record Task(int Start, long Length)
    {
        public Linear EndsBy(int time) => Before(Start, Length, time);
    }
}
