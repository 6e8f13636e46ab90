using Vigil;

/// <summary>The point (x, y) lies in a disc. The arguments are known by their positions, 0 and 1.</summary>
internal sealed class WithinRadius(IntExpr x, IntExpr y, long centreX, long centreY, long radius) : CustomConstraint(x, y)
{
    private readonly long[] _centre = [centreX, centreY];

    protected override bool IsSatisfiedBy(ReadOnlySpan<long> values) => Math.Abs(values[0] - _centre[0]) <= Reach(1, values[1]);

    /// <summary>
    /// Each coordinate stays within the widest chord that the other's bounds allow. Those bounds are the reason.
    /// </summary>
    protected override void Propagate(PropagationContext context)
    {
        for (int axis = 0; axis < 2; axis++)
        {
            int other = 1 - axis;
            long reach = Reach(other, Nearest(context, other));
            ReadOnlySpan<Fact> because = [Fact.AtLeast(other, context.Min(other)), Fact.AtMost(other, context.Max(other))];
            context.Enforce(Fact.AtLeast(axis, _centre[axis] - reach), because);
            context.Enforce(Fact.AtMost(axis, _centre[axis] + reach), because);
        }
    }

    /// <summary>A rectangle inside the disc. While the point can be in it, an OR does not call this constraint at all.</summary>
    protected override bool FindSatisfyingSet(SatisfyingSetContext context)
    {
        long halfHeight = Math.Abs(Nearest(context, 1) - _centre[1]), halfWidth = Reach(1, Nearest(context, 1));
        return Math.Abs(Nearest(context, 0) - _centre[0]) <= halfWidth && context.Add(
            Fact.AtLeast(0, _centre[0] - halfWidth), Fact.AtMost(0, _centre[0] + halfWidth),
            Fact.AtLeast(1, _centre[1] - halfHeight), Fact.AtMost(1, _centre[1] + halfHeight));
    }

    private long Nearest(DomainView domains, int axis) => Math.Clamp(_centre[axis], domains.Min(axis), domains.Max(axis));

    /// <summary>Half the chord at this coordinate, or -1 if it misses the disc.</summary>
    private long Reach(int axis, long coordinate)
    {
        long offset = Math.Abs(coordinate - _centre[axis]);
        return offset > radius ? -1 : (long)Math.Sqrt((radius * radius) - (offset * offset));
    }
}
