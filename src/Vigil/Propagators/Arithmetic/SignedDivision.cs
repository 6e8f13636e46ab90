namespace Vigil.Propagators.Arithmetic;

/// <summary>One result of a division that rounds down, by a positive divisor.</summary>
internal interface IDivisionResult
{
    /// <summary>Whether it is the remainder, whose sign does not follow the divisor's.</summary>
    static abstract bool IsRemainder { get; }

    /// <summary>As <see cref="IOperation.Narrow"/>, where y is positive.</summary>
    static abstract Box Narrow(in Box box);
}

/// <summary>z is the quotient or remainder of x by y, by cases on their signs.</summary>
/// <param name="floor">Whether the division rounds down, and not towards zero.</param>
/// <param name="orZero">Whether y may be 0, which makes z 0.</param>
internal readonly struct SignedDivision<TResult>(bool floor, bool orZero) : IOperation
    where TResult : struct, IDivisionResult
{
    public Box Narrow(in Box box)
    {
        Box hull = orZero ? new Box(box.X, box.Y & Interval.Point(0), box.Z & Interval.Point(0)) : Box.Empty;
        if (box.Y.Max > 0) hull |= floor ? Case(box, 1, 1) : Case(box, 1, 1) | Case(box, -1, 1);
        if (box.Y.Min < 0) hull |= floor ? Case(box, -1, -1) : Case(box, 1, -1) | Case(box, -1, -1);
        return hull;
    }

    public Interval Suspects(in Box box, int side) =>
        TResult.IsRemainder && side == 0 && box.Y.IsPoint && box.Z.IsPoint && !box.X.IsPoint ? box.X : Interval.Empty;

    private Box Case(in Box box, int signOfX, int signOfY)
    {
        int signOfZ = TResult.IsRemainder ? signOfX : signOfX * signOfY;
        (Interval x, Interval y, Interval z) = box.Signed(signOfX, signOfY, signOfZ);
        var positive = new Box(floor ? x : x.AtLeast(0), y.AtLeast(1), z);
        return positive.IsEmpty ? Box.Empty : TResult.Narrow(positive).Signed(signOfX, signOfY, signOfZ);
    }
}
