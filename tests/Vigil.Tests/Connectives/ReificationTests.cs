using Vigil.Tests.Harness;

namespace Vigil.Tests.Connectives;

/// <summary>The paper's reifiers, which the default compilation mostly replaces, prune and explain as well as it does.</summary>
public sealed class ReificationTests
{
    [Theory]
    [InlineData(Reification.Watched)]
    [InlineData(Reification.Static)]
    public void EachReifierIsDomainConsistent(Reification reification) => Trials.Run(600, _ => false, (draw, seed) =>
    {
        Constraint Relation() => draw.Compare(draw.Var(0, 3), draw.Var(0, 3));
        Constraint Less() => draw.Var(0, 2) < draw.Var(0, 2);
        Constraint control = draw.OneIn(2) ? draw.Atom() : draw.Bool() == 1;
        Constraint child = draw.Number(0, 4) switch
        {
            0 => Less() & Less(),
            1 => Less() | Less(),
            2 => draw.Model.IntVar(0, 4) == draw.Model.IntVar(ValueSet.Of(1, 3)),
            _ => Relation(),
        };
        Constraint constraint = draw.OneIn(2) ? child.Iff(control) : control.Implies(child);
        draw.Note = $"{constraint}";
        if (seed % 2 == 0) draw.Model.Add(constraint);
        new Walk(draw, seed % 2 == 0 ? null : constraint, Strength.Domain, reification).Run();
    });
}
