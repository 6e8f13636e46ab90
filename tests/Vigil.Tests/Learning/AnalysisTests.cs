using Vigil.Connectives.Inline;
using Vigil.Kernel;
using Vigil.Propagators.Comparisons;
using Vigil.Propagators.Unary;

namespace Vigil.Tests.Learning;

/// <summary>Small conflicts with their exact nogoods. Variable 0 is the constant, so the others count from 1.</summary>
public sealed class AnalysisTests
{
    private const int X = 1, Y = 2, Z = 3;

    private static readonly Atom A = Atom.AtLeast(4, 1), B = Atom.AtLeast(5, 1), C = Atom.AtLeast(6, 1), D = Atom.AtLeast(7, 1),
        E = Atom.AtLeast(8, 1), Trap = Atom.AtLeast(9, 1);

    private readonly Learner _learner = Learner.Over(9, max: 1_000_000);

    [Fact]
    public void ResolutionStopsAtTheFirstImplicationPointAndSkipsIdleLevels()
    {
        _learner.Require(!D, E);
        Forbid(A, B, E);

        AssertNogood([E, B, A], decisions: [A, B, C, D]);

        Assert.Equal((2, 3), (_learner.Analyzer.BackjumpLevel, _learner.Analyzer.Glue));
        Assert.True(_learner.Learn());
        Assert.True(_learner.Store.IsFalse(E) && _learner.Store.IsFalse(D));
    }

    [Fact]
    public void GlueCountsLevelsAndNotAtoms()
    {
        _learner.Require(!A, B);
        _learner.Require(!A, C);
        Forbid(B, C, D);

        AssertNogood([D, C, B], decisions: [A, D]);

        Assert.Equal(2, _learner.Analyzer.Glue);
    }

    [Fact]
    public void AnAtomThatFollowsFromAnotherThroughReasonsIsDropped()
    {
        _learner.Require(!A, B);
        _learner.Require(!B, C);
        Forbid(A, C, D);

        AssertNogood([D, A], decisions: [A, D]);
    }

    [Fact]
    public void AnAtomThatFollowsByDomainLogicIsDropped()
    {
        Forbid(Atom.AtLeast(X, 2), Atom.NotEqual(X, 4), Atom.AtLeast(X, 5), A);

        AssertNogood([A, Atom.AtLeast(X, 5)], decisions: [Atom.AtLeast(X, 2), Atom.NotEqual(X, 4), Atom.AtLeast(X, 5), A]);
    }

    [Fact]
    public void AValueDoesNotFollowFromOneOfItsBounds()
    {
        Forbid(Atom.AtLeast(X, 3), Atom.Equal(X, 3), A);

        AssertNogood([A, Atom.Equal(X, 3)], decisions: [Atom.AtLeast(X, 3), Atom.Equal(X, 3), A]);
    }

    [Fact]
    public void AFailureThatIsFoundLateIsResolvedOnItsOwnLevel()
    {
        _learner.Require(!B, C);
        Assert.True(_learner.Decide(A, B, D));

        Assert.False(_learner.Store.Activate(new InlineAtLeast<Literal>(_learner.Store, 1, [new(!A), new(!B), new(!C)])));

        Assert.True(_learner.Analyzer.Analyze());
        Assert.Equal([B, A], _learner.Nogood);
        Assert.Equal(1, _learner.Analyzer.BackjumpLevel);
    }

    [Fact]
    public void ABoundThatFailsIsExplainedOnlyAsFarAsItCrossesTheOther()
    {
        Assert.True(_learner.Decide(Atom.AtMost(Y, 20), Atom.AtLeast(X, 900)));

        Assert.False(_learner.Store.Activate(new Standalone<LessOrEqual>(_learner.Store, new(X, 10, Y))));

        Assert.True(_learner.Analyzer.Analyze());
        Assert.Equal([Atom.AtLeast(X, 11), Atom.AtMost(Y, 20)], _learner.Nogood);
    }

    [Fact]
    public void AnAtomStaysIfItsReasonsAreTooDeepToFollow()
    {
        var learner = Learner.Over(60, max: 1);
        Atom[] chain = [.. learner.Variables.Select(x => Atom.AtLeast(x, 1))];
        (Atom first, Atom deep, Atom sibling, Atom last, Atom trap) = (chain[0], chain[56], chain[57], chain[58], chain[59]);
        for (int i = 0; i < 56; i++) learner.Require(!chain[i], chain[i + 1]);
        learner.Require(!first, sibling);
        learner.Require(!deep, !sibling, !last, trap);
        learner.Require(!deep, !sibling, !last, !trap);

        Assert.False(learner.Decide(first, last));

        Assert.True(learner.Analyzer.Analyze());
        Assert.Equal([last, deep, sibling], learner.Nogood);
    }

    [Fact]
    public void AReasonIsAskedForTheWeakestBoundThatWillDo()
    {
        _learner.RequireOneOf(new LessOrEqual(X, 10, Y));
        _learner.RequireOneOf(new LessOrEqual(X, 20, Z));
        Forbid(Atom.AtLeast(Y, 13), Atom.AtLeast(Z, 24));

        AssertNogood([Atom.AtLeast(X, 4)], decisions: [Atom.AtLeast(X, 900)]);
    }

    /// <summary>The bounds creep for more steps than the log keeps reasons for, so all decisions stand for them.</summary>
    [Fact]
    public void AConflictOnACrowdedLevelNamesEveryDecision()
    {
        _learner.RequireOneOf(new LessOrEqual(X, 1, Y), new LessOrEqual(A.Variable, 0, Domains.Zero));
        _learner.RequireOneOf(new LessOrEqual(Y, 1, X), new LessOrEqual(B.Variable, 0, Domains.Zero));

        AssertNogood([B, C, A], decisions: [A, C, B]);
    }

    [Fact]
    public void ACrowdedLevelLosesNoFactAndTheNextLevelHasReasonsAgain()
    {
        Store store = _learner.Store;
        Atom[] holes = [Atom.NotEqual(Y, 5), Atom.NotEqual(Y, 7)];
        _learner.Require(Atom.AtMost(X, 500_000), B);
        _learner.Require(!D, E);
        Forbid(holes[0], holes[1], B, E);
        Assert.True(_learner.Decide(A));

        // The source is never asked: by the time that these facts matter, the level is crowded.
        void Infer(Atom atom) => Assert.True(store.Infer(_learner.Clauses, atom, 0) && store.Propagate());
        for (int bound = 1; bound < 270_000; bound++) Infer(Atom.AtLeast(X, bound));
        Infer(Atom.AtLeast(X, 500_001));
        Assert.True(store.IsTrue(B));
        Array.ForEach(holes, Infer);

        Assert.Equal(holes, holes.Select(hole => store.Log[store.Log.CauseOf(hole)].Fact));
        AssertNogood([E, holes[1], holes[0], B], decisions: [D]);
    }

    /// <summary>It takes two clauses, so that no atom is inferred false before the conflict.</summary>
    private void Forbid(params Atom[] atoms)
    {
        _learner.Require([.. atoms.Select(atom => !atom), Trap]);
        _learner.Require([.. atoms.Select(atom => !atom), !Trap]);
    }

    private void AssertNogood(Atom[] expected, Atom[] decisions)
    {
        Assert.False(_learner.Decide(decisions));
        Assert.True(_learner.Analyzer.Analyze());
        Assert.Equal(expected, _learner.Nogood);
    }
}
