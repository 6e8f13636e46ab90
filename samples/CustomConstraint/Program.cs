// Places a radio mast on a grid, with two constraints of its own: one from a predicate, and one with a propagator.
using Vigil;
using static Vigil.Constraints;

var model = new Model();
IntVar x = model.IntVar(0, 39, "x"), y = model.IntVar(0, 11, "y");

Constraint nearTown = new WithinRadius(x, y, centreX: 7, centreY: 5, radius: 5);
Constraint nearHarbour = new WithinRadius(x, y, centreX: 28, centreY: 6, radius: 4);
Constraint nearSchool = new WithinRadius(x, y, centreX: 9, centreY: 5, radius: 2);
Constraint onRidge = Custom("OnRidge", [x, y], at => at[1] == (long)Math.Round(5.5 + (4 * Math.Sin(at[0] / 4.0))));

model.Add((nearTown & !nearSchool) | nearHarbour | onRidge);
Console.WriteLine(model.Constraints[0]);

HashSet<(long, long)> sites = [.. model.Solutions().Select(site => (site[x], site[y]))];
foreach (long row in y.Domain.Values)
    Console.WriteLine(string.Concat(x.Domain.Values.Select(column => sites.Contains((column, row)) ? '#' : '.')));

model.Minimize(Abs(x - 9) + Abs(y - 5));
SolveResult result = model.Solve();
Console.WriteLine($"{sites.Count} sites. The nearest to the school is {result.Objective} blocks away: {result.Solution}");
