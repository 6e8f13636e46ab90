using Vigil.Connectives.Inline;
using Vigil.Kernel;
using Vigil.Learning;
using Vigil.Propagators.Comparisons;

namespace Vigil.Tests.Learning;

/// <summary>A store with clauses and conflict analysis, for tests that make the decisions themselves.</summary>
internal sealed class Learner
{
    public Learner(params IEnumerable<(long Min, long Max)[]> domains)
    {
        Clauses = new ClauseStore(Store);
        Variables = [.. domains.Select(Store.NewVariable)];
        Analyzer = new ConflictAnalyzer(Store, Clauses);
    }

    public Store Store { get; } = new(explains: true);

    public ClauseStore Clauses { get; }

    public ConflictAnalyzer Analyzer { get; }

    public int[] Variables { get; }

    /// <summary>The atoms of the last analysis.</summary>
    public Atom[] Nogood => [.. Analyzer.Nogood.ToArray().Select(premise => premise.Atom)];

    public static Learner Over(int variables, long max) => new(Enumerable.Repeat<(long, long)[]>([(0, max)], variables));

    public void Require(params Atom[] clause) => Assert.True(Clauses.Require(Store, clause) && Store.Propagate());

    public void RequireOneOf(params LessOrEqual[] relations) => Assert.True(Store.Activate(relations is [var only]
        ? new Standalone<LessOrEqual>(Store, only)
        : new InlineAtLeast<LessOrEqual>(Store, 1, [.. relations])) && Store.Propagate());

    /// <summary>Opens a level for each atom. False if the last one fails.</summary>
    public bool Decide(params Atom[] decisions)
    {
        bool holds = true;
        foreach (Atom decision in decisions)
        {
            Assert.True(holds);
            Store.PushLevel();
            holds = Store.Decide(decision) && Store.Propagate();
        }
        return holds;
    }

    /// <summary>Jumps back and learns the nogood of the last analysis. False if that fails in turn.</summary>
    public bool Learn()
    {
        Store.BacktrackTo(Analyzer.BackjumpLevel);
        Clauses.Learn(Store, Analyzer.Nogood, Analyzer.Glue);
        return Store.Propagate();
    }
}
