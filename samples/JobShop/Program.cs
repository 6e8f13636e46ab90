// Schedules a job shop in the least time, and draws the schedule as an SVG file.
using Vigil;
using static Vigil.Constraints;

// Each job is a sequence of steps, and each step takes one machine for some time.
string[] machines = ["saw", "lathe", "drill", "paint"];
(int Machine, int Time)[][] jobs =
[
    [(0, 3), (1, 6), (2, 2), (3, 4)],
    [(1, 5), (0, 4), (3, 3), (2, 5)],
    [(0, 2), (2, 7), (1, 3), (3, 2)],
    [(2, 4), (1, 2), (0, 6), (3, 5)],
    [(3, 3), (0, 5), (2, 3), (1, 4)],
];

var model = new Model();
int horizon = jobs.Sum(job => job.Sum(step => step.Time));
IntVar makespan = model.IntVar(0, horizon, "makespan");
List<(int Job, int Machine, Interval Span)> steps = [];
foreach ((int job, (int Machine, int Time)[] route) in jobs.Index())
{
    IntExpr ready = 0;
    foreach ((int machine, int time) in route)
    {
        var span = new Interval(model.IntVar(0, horizon), time);
        model.Add(ready <= span.Start);
        ready = span.End;
        steps.Add((job, machine, span));
    }
    model.Add(ready <= makespan);
}
foreach (IEnumerable<Interval> queue in steps.GroupBy(step => step.Machine, step => step.Span)) model.Add(NoOverlap(queue));
model.Minimize(makespan);

// Ctrl+C stops the search, and the best schedule so far is drawn.
using var stop = new CancellationTokenSource();
Console.CancelKeyPress += (_, press) =>
{
    press.Cancel = true;
    stop.Cancel();
};
SolveResult result = await model.SolveAsync(
    new() { TimeLimit = TimeSpan.FromMinutes(1), Progress = new ConsoleProgress() }, stop.Token);
Console.WriteLine(result);
if (result.Solution is not Solution plan) return;

string path = args is [string given] ? given : "gantt.svg";
Gantt.Draw(machines, plan[makespan],
    steps.Select(step => (step.Job, step.Machine, plan[step.Span.Start], plan[step.Span.Length]))).Save(path);
Console.WriteLine($"Wrote {path}");

/// <summary>
/// Prints at once. <see cref="Progress{T}"/> suits a user interface, but in a console it may print out of order.
/// </summary>
internal sealed class ConsoleProgress : IProgress<SolveResult>
{
    public void Report(SolveResult value) => Console.WriteLine(value);
}
