using Vigil.Tests.Harness;

namespace Vigil.Tests.Learning;

/// <summary>The three modes against each other. With no oracle it is cheap enough for very long runs.</summary>
public sealed class AgreementTests
{
    [Fact]
    public void TheThreeModesAgree() => Trials.Run(100, _ => true, (draw, seed) =>
    {
        Model model = draw.Model;
        for (int count = draw.Number(1, 3); count > 0; count--) model.Add(RandomTrees.Tree(draw, draw.Number(0, 3)));
        Assert.Single(InEachMode(model, seed, solver => Fingerprint(model, solver)));

        IntExpr objective = draw.Objective();
        model.Minimize(objective);
        Assert.Single(InEachMode(model, seed, solver => Optimum(solver, objective)));
    });

    private static HashSet<T> InEachMode<T>(Model model, int seed, Func<Solver, T> solve) =>
    [
        .. new[] { SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free }.Select(mode =>
        {
            using var solver = new Solver(model, new SolveOptions { Search = mode, Seed = seed });
            return solve(solver);
        }),
    ];

    /// <summary>The number of solutions, and a hash of them that ignores their order.</summary>
    private static (long, long) Fingerprint(Model model, Solver solver)
    {
        long count = 0, sum = 0;
        for (; solver.Next(); count++)
        {
            var hash = default(HashCode);
            foreach (IntVar x in model.Variables) hash.Add(solver[x]);
            sum += hash.ToHashCode();
        }
        return (count, sum);
    }

    private static (SolveStatus, long?) Optimum(Solver solver, IntExpr objective)
    {
        long? best = null;
        while (solver.Next()) best = solver[objective];
        return (solver.Status, best);
    }
}
