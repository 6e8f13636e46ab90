using Vigil.Tests.Harness;

namespace Vigil.Tests.Solving;

public sealed class ConflictTests
{
    [Fact]
    public void AConflictHasNoSolutionUntilAnyMemberIsDropped() => Trials.Run(300, _ => true, (draw, _) =>
    {
        Model model = draw.Model;
        IntVar[] variables = model.IntVars(4, 0, 2, "x");
        Constraint Clause() =>
            Or(Draw.Many(2, () => draw.Compare(draw.OneOf(variables), draw.OneOf(variables) + draw.Number(-1, 1))));
        Constraint given = Clause();
        model.Add(given);
        for (int count = draw.Number(5, 25); count > 0; count--) model.Add(Clause(), $"rule {draw.Number(0, 19)}");
        bool CanHold(IEnumerable<NamedConstraint> rules) => Enumeration.Product(model.Variables.Select(x => x.Domain.Values))
            .Any(values => Enumeration.Satisfies(values, [given, .. rules.Select(rule => rule.Constraint)]));

        ConflictSet conflict = model.FindConflict();
        Assert.Equal(Enumeration.Solutions(model).Count > 0, conflict is null);
        if (conflict is null) return;
        Assert.True(conflict.IsMinimal);
        Assert.False(CanHold(conflict.Constraints));
        Assert.All(conflict.Constraints, dropped => Assert.True(CanHold(conflict.Constraints.Except([dropped]))));
    });

    [Fact]
    public void WithoutNamesConstraintsAreKnownByTheirText()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 9, "x"), y = model.IntVar(0, 9, "y");
        foreach (Constraint constraint in new[] { x < y, x != 3, y < 5, x + y < 15, x > 6 }) model.Add(constraint);
        Assert.Equal(["x < y", "y < 5", "x > 6"], model.FindConflict().Constraints.Select(rule => rule.Name));
    }

    [Fact]
    public void AnUndefinedObjectiveIsPartOfAConflict()
    {
        var model = new Model();
        IntVar x = model.IntVar(0, 9);
        model.Add(x == 0, "zero");
        model.Minimize(10 / x);
        Assert.Equal("zero", $"{model.FindConflict()}");
    }

    [Fact]
    public void ALimitGivesALargerConflictOrThrows()
    {
        var model = new Model();
        IntVar[] x = model.IntVars(50, 0, 9);
        model.Add(x[0] < 3, "low");
        model.Add(x[0] > 5, "high");
        Assert.False(model.FindConflict(new() { NodeLimit = 10 }).IsMinimal);
        Assert.Throws<SearchStoppedException>(() => model.FindConflict(new() { TimeLimit = TimeSpan.Zero }));
    }
}
