using Vigil.Tests.Harness;

namespace Vigil.Tests.Propagators;

/// <summary>
/// Compares models that are too large to enumerate, and large enough for learning, with a plainer statement of them.
/// </summary>
public sealed class DecompositionTests
{
    [Fact]
    public void ShortestSchedulesAreThoseOfPlainLogic() => Trials.Run(16, _ => false, (draw, seed) =>
    {
        const int Count = 7;
        long[] lengths = draw.Numbers(Count, 1, 6), releases = draw.Numbers(Count, 0, 8), tails = draw.Numbers(Count, 0, 8);
        long[] demands = draw.Numbers(Count, 1, 3), prices = draw.Numbers(Count, 2, 12);
        bool isUnary = seed % 2 == 0;

        long? Optimum(Func<Interval[], Constraint> rule, SearchMode mode)
        {
            var model = new Model();
            Interval[] tasks =
                [.. lengths.Select((length, i) =>
                    new Interval(model.IntVar(releases[i], 50), length, i < 2 ? model.BoolVar() == 1 : null))];
            model.Add(rule(tasks));
            model.Minimize(
                Max(tasks.Select((task, i) => task.End + tails[i])) + Sum(prices, tasks.Select(t => (!t.IsPresent).AsInt())));
            return model.Solve(new() { Search = mode }).Objective;
        }

        Constraint Plain(Interval[] tasks) => And(tasks.Select(at =>
            Sum(demands.Select(demand => isUnary ? 4 : demand),
                tasks.Select(t => (t.IsPresent & t.Start <= at.Start & at.Start < t.End).AsInt())) <= 4));

        long? expected = Optimum(Plain, SearchMode.Free);
        foreach (SearchMode mode in new[] { SearchMode.Learning, SearchMode.Free })
            Assert.Equal(expected, Optimum(tasks => isUnary ? NoOverlap(tasks) : Cumulative(tasks, demands, 4), mode));
    });

    [Fact]
    public void ToursOfMoreNodesThanAWordHoldsAreThoseOfAPlainWalk() => Trials.Run(6, _ => false, (draw, seed) =>
    {
        const int Count = 70;
        bool isPartial = seed % 2 == 0;
        int[][] arcs = [.. Enumerable.Range(0, Count).Select(node => new[] { (node + 1) % Count })];
        void Connect(int from, int to) => arcs[from % Count] = [.. arcs[from % Count].Union([to % Count])];
        for (int detours = isPartial ? 3 : 6; detours > 0; detours--)
        {
            // These arcs let a tour swap two of its stretches.
            int a = draw.Number(0, Count - 1), b = a + draw.Number(1, 30), c = b + draw.Number(1, 30);
            Connect(a, b + 1);
            Connect(c, a + 1);
            Connect(b, c + 1);
        }

        HashSet<int> path = [];
        long Tours(int node)
        {
            if (!path.Add(node)) return node == 0 && (isPartial || path.Count == Count) ? 1 : 0;
            long tours = arcs[node].Sum(Tours);
            path.Remove(node);
            return tours;
        }

        IntVar[] next = [.. arcs.Select((row, node) => draw.Model.IntVar(ValueSet.Of([node, .. row])))];
        draw.Model.Add(isPartial ? Subcircuit(next) & next[0] != 0 : Circuit(next));
        long expected = Tours(0);
        foreach (SolveOptions mode in SolutionCheck.Modes) Assert.Equal(expected, draw.Model.CountSolutions(mode));
    });

    [Fact]
    public void AnInverseOfMoreItemsThanAWordHoldsCountsSwapsOfNeighbours()
    {
        var model = new Model();
        IntVar[] left = [.. Enumerable.Range(0, 70).Select(i => i < 60 ? model.IntVar(i, i) : model.IntVar(i - 1, i + 1))];
        model.Add(Inverse(left, model.IntVars(70, 0, 69)));
        foreach (SolveOptions mode in SolutionCheck.Modes) Assert.Equal(89, model.CountSolutions(mode));
    }
}
