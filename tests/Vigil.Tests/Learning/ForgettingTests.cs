using Vigil.Kernel;
using Vigil.Learning;

namespace Vigil.Tests.Learning;

/// <summary>Which clauses a reduction keeps. Each rules out one value, which deciding its cause shows.</summary>
public sealed class ForgettingTests
{
    private static readonly Atom Cause = Atom.AtLeast(1, 1);

    private readonly Learner _learner = Learner.Over(2, max: 1000);

    [Fact]
    public void TheLessActiveHalfGoes()
    {
        Learn(count: 9, glue: 7);

        Assert.Equal([6, 7, 8, 9], KeptByForgetting());
    }

    [Fact]
    public void MiddlingGlueProtectsAnIdleClauseTwice()
    {
        Learn(count: 3, glue: 6);

        Assert.Equal([1, 2, 3], KeptByForgetting());
        Assert.Equal([1, 2, 3], KeptByForgetting());
        Assert.Equal([3], KeptByForgetting());
    }

    [Fact]
    public void TheBestGlueProtectsOnlyUpToTwoMegabytes()
    {
        const int WordsOfClause = ClauseArena.HeaderWords + 2, Fitting = (2 << 20) / sizeof(int) / WordsOfClause;
        Learn(Fitting, glue: 2);
        for (int time = 0; time < 3; time++) KeptByForgetting();
        Assert.Equal(Fitting * WordsOfClause, _learner.Clauses.Words);

        Learn(count: 1, glue: 2);
        KeptByForgetting();

        Assert.InRange(_learner.Clauses.Words, 1, (Fitting + 1) / 2 * WordsOfClause);
    }

    /// <summary>A later clause is the more active.</summary>
    private void Learn(int count, int glue)
    {
        Store store = _learner.Store;
        Assert.True(_learner.Decide(Cause));
        for (int i = 0; i < count; i++)
        {
            store.PushLevel();
            _learner.Clauses.Learn(store, [new Premise(Atom.Equal(2, 1 + (i % 9)), EventLog.None), new Premise(Cause, 0)], glue);
            store.BacktrackTo(1);
        }
        store.BacktrackTo(0);
    }

    private int[] KeptByForgetting()
    {
        _learner.Clauses.Forget(_learner.Store.Log);
        Assert.True(_learner.Decide(Cause));
        int[] ruledOut = [.. Enumerable.Range(1, 9).Where(value => !_learner.Store.Contains(2, value))];
        _learner.Store.BacktrackTo(0);
        return ruledOut;
    }
}
