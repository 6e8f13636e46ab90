using Vigil.Search;
using Vigil.Solving;
using Vigil.Solving.Teams;
using Vigil.Tests.Harness;

namespace Vigil.Tests.Search;

/// <summary>Core-guided search beside other searches. They take turns on one thread, so that each run is the same.</summary>
public sealed class CoreSearchTests
{
    private const int Vertices = 55, NodesOfTurn = 10;

    /// <summary>Each search gives its spare variables to its own cores, so a clause about one means nothing to another.</summary>
    [Theory]
    [InlineData(40), InlineData(41)]
    public void SearchesThatExchangeClausesKeepTheOptimum(int seed)
    {
        var draw = new Draw(seed, shares: true);
        long optimum = VertexCover(draw);
        var exchange = new ClauseExchange { ConflictsBetweenRestarts = 1 };
        SearchSetup[] setups = [.. Enumerable.Range(0, 3).Select(worker => EagerForCores(draw.Model, (3 * seed) + worker))];
        ClauseExchange.Port[] ports =
            [.. setups.Select(setup => new ClauseExchange.Port(exchange, (LearningSearch)setup.Search))];

        long? best = null;
        Outcome outcome = Outcome.NodeLimit;
        for (int turn = 0; outcome != Outcome.Exhausted; turn = (turn + 1) % setups.Length)
        {
            SearchEngine search = setups[turn].Search;
            if (best is long known) search.Beat(new Incumbent([known], Values: null));
            ports[turn].Receive();
            search.NodeLimit = search.Nodes + NodesOfTurn;
            outcome = search.Next();
            if (outcome == Outcome.Solution) best = CostOf(setups[turn]);
            ports[turn].Send();
        }
        Assert.Equal(optimum, best);
    }

    /// <summary>A hint is no supposition, and so must not turn up in a core.</summary>
    [Fact]
    public void ASolutionFromElsewhereMayComeBeforeTheHintsAreSpent() => Trials.Run(8, _ => true, (draw, seed) =>
    {
        long optimum = VertexCover(draw), best = optimum + draw.Number(1, 40);
        foreach (IntVar x in draw.Model.Variables.Where(_ => draw.OneIn(3))) draw.Model.Hint(x, draw.Number(0, 1));
        SearchSetup setup = EagerForCores(draw.Model, seed);

        setup.Search.Beat(new Incumbent([best], [.. Enumerable.Range(0, setup.Store.VariableCount).Select(setup.Store.Max)]));
        while (setup.Search.Next() == Outcome.Solution) best = CostOf(setup);
        Assert.Equal(optimum, best);
    });

    /// <summary>Fills the model with a weighted vertex cover, and gives the optimum that a search without cores finds.</summary>
    private static long VertexCover(Draw draw)
    {
        IntVar[] taken = draw.Model.IntVars(Vertices, 0, 1, "taken");
        for (int edge = 0; edge < 3 * Vertices; edge++) draw.Model.Add(draw.OneOf(taken) + draw.OneOf(taken) >= 1);
        draw.Model.Minimize(Sum(draw.Numbers(Vertices, 1, 9), taken));
        return draw.Model.Solve(new SolveOptions { Search = SearchMode.Learning }).Objectives[0];
    }

    private static SearchSetup EagerForCores(Model model, int seed)
    {
        var extras = new SearchExtras
        {
            Strategy = Strategy.Free with { CoreWeight = 1000, RestartUnit = 2, NeighbourhoodConflicts = 2, Seed = seed },
            Hints = model.Hints,
        };
        var setup = new SearchSetup(model, new SolveOptions { Search = SearchMode.Free }, extras, CancellationToken.None);
        Assert.True(setup.Preprocess());
        return setup;
    }

    private static long CostOf(SearchSetup setup) => setup.Store.Min(setup.Objective!.Goals[0].Variable);
}
