using Vigil.Modelling;

namespace Vigil.Tests.Harness;

/// <summary>Compares every subject of the catalogue with enumeration.</summary>
public sealed class ConformanceTests
{
    public static TheoryData<string> Names => [.. Catalogue.All.Select(subject => subject.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Conforms(string name)
    {
        Subject subject = Catalogue.Named(name);
        Trials.Run(150, Shares, (draw, seed) =>
        {
            Constraint constraint = subject.Make(draw);
            bool isNegated = seed % 3 == 2;
            Strength claim = Shares(seed) ? Strength.Checking : isNegated ? subject.NegationClaim : subject.Claim;
            if (isNegated) constraint = !constraint;
            draw.Note = $"{constraint}";
            switch (seed % 5)
            {
                case 0 or 1:
                    new Walk(draw, constraint, claim).Run();
                    return;
                case 2:
                    draw.Model.Add(constraint);
                    break;
                case 3:
                    draw.Model.Add(constraint.Iff(draw.Bool() == 1));
                    claim = Strength.Checking;
                    break;
                default:
                    draw.Model.Add(RandomTrees.Connect(draw, RandomTrees.Connect(draw, constraint, draw.Atom), draw.Atom));
                    claim = Strength.Checking;
                    break;
            }
            new Walk(draw, null, claim).Run();
            SolutionCheck.AllSolutions(draw.Model, Enumeration.Solutions(draw.Model), draw.OneOf(SolutionCheck.Modes));
        });

        static bool Shares(int seed) => seed % 7 >= 4;
    }
}

/// <summary>Compares random nested models over the whole catalogue with enumeration.</summary>
public sealed class RandomModelTests
{
    [Fact]
    public void EveryModeFindsTheSolutionsAndTheOptimum() => Trials.Run(2000, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        for (int count = draw.Number(1, 3); count > 0; count--) model.Add(RandomTrees.Tree(draw, draw.Number(0, 3)));
        List<long[]> solutions = Enumeration.Solutions(model);
        foreach (SolveOptions mode in SolutionCheck.Modes) SolutionCheck.AllSolutions(model, solutions, mode);

        IntExpr objective = draw.Objective();
        long? least = solutions.Min(values => (long?)new Evaluator(values).Value(objective));
        model.Minimize(objective);
        foreach (SolveOptions mode in SolutionCheck.Modes) SolutionCheck.Minimum(model, objective, least, mode);
    });

    [Fact]
    public void TreesPropagateAndExplainSoundly() => Trials.Run(1000, _ => true, (draw, seed) =>
    {
        Constraint tree = RandomTrees.Tree(draw, 2);
        draw.Note = $"{tree}";
        if (seed % 2 == 0) draw.Model.Add(tree);
        new Walk(draw, seed % 2 == 0 ? null : tree, Strength.Checking).Run();
    });
}
