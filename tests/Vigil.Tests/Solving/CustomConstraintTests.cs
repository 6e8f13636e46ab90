using Vigil.Tests.Harness;
using static Vigil.Tests.Harness.Strength;

namespace Vigil.Tests.Solving;

public sealed class CustomConstraintTests : IFamily
{
    public IEnumerable<Subject> Subjects =>
    [
        new("custom/predicate", draw => Custom("Odd", draw.Vars(3), v => ((v[0] + v[1] - v[2]) & 1) == 1), Forward, Forward),
        new("custom/propagator", draw => new SameParity(draw.Var(), draw.Var()), Domain, Forward),
        new("custom/with-reasons", draw => new Below(draw.Var(), draw.Var()), Checking, Domain),
    ];

    [Fact]
    public void ABrokenContractIsReportedByName()
    {
        Assert.Contains("Scripted(x) gave the reason \"argument 0 >= 5\"",
            Fault(context => context.Fail(Fact.AtLeast(0, 5))).Message, StringComparison.Ordinal);
        Assert.Equal("argument", Assert.IsType<ArgumentOutOfRangeException>(Fault(context => context.Min(1))).ParamName);
    }

    [Fact]
    public void FactsMayGoBeyondEveryDomain()
    {
        var model = new Model();
        model.Add(new Scripted(model.IntVar(0, 9), context =>
            context.Enforce(Fact.AtLeast(0, long.MinValue), Fact.AtMost(0, long.MaxValue))));
        Assert.Equal(10, model.CountSolutions());
    }

    private static Exception Fault(Action<PropagationContext> propagate)
    {
        var model = new Model();
        model.Add(new Scripted(model.IntVar(0, 9, "x"), propagate));
        return Record.Exception(() => model.Solve());
    }

    private sealed class Scripted(IntExpr x, Action<PropagationContext> propagate) : CustomConstraint(x)
    {
        protected internal override bool IsSatisfiedBy(ReadOnlySpan<long> values) => true;

        protected internal override void Propagate(PropagationContext context) => propagate(context);
    }

    /// <summary>It has a generator, but gives no reasons and no negation.</summary>
    private sealed class SameParity(IntExpr x, IntExpr y) : CustomConstraint(x, y)
    {
        protected internal override bool IsSatisfiedBy(ReadOnlySpan<long> values) => (values[0] - values[1]) % 2 == 0;

        protected internal override void Propagate(PropagationContext context)
        {
            for (int side = 0; side < context.Count; side++)
            {
                foreach (long value in context.Values(side))
                {
                    if (!context.Values(1 - side).Any(other => IsSatisfiedBy([value, other])))
                        context.Enforce(Fact.NotEqual(side, value));
                }
            }
        }

        protected internal override bool FindSatisfyingSet(SatisfyingSetContext context) => context.Values(0)
            .Any(a => context.Values(1).Any(b => IsSatisfiedBy([a, b]) && context.Add(Fact.Equal(0, a), Fact.Equal(1, b))));
    }

    /// <summary>It gives reasons and a negation, but has no generator.</summary>
    private sealed class Below(IntExpr x, IntExpr y) : CustomConstraint(x, y)
    {
        protected internal override bool IsSatisfiedBy(ReadOnlySpan<long> values) => values[0] < values[1];

        protected internal override void Propagate(PropagationContext context)
        {
            long least = context.Min(0), most = context.Max(1);
            if (least >= most) context.Fail(Fact.AtLeast(0, least), Fact.AtMost(1, least));
            context.Enforce(Fact.AtLeast(1, least + 1), Fact.AtLeast(0, least));
            if (context.IsFixed(1) && context.Contains(0, most)) context.Enforce(Fact.NotEqual(0, most), Fact.Equal(1, most));
        }

        protected internal override Constraint Negate() => Arguments[0] >= Arguments[1];
    }
}
