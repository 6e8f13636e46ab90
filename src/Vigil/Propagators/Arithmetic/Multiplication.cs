namespace Vigil.Propagators.Arithmetic;

/// <summary>
/// z = x × y. Each bound has a support in the real numbers, with each factor either 0 or at least 1 in magnitude.
/// </summary>
internal readonly struct Multiplication : IOperation
{
    public Box Narrow(in Box box)
    {
        Interval z = box.Z & (box.X * box.Y);
        if (z.IsEmpty) return Box.Empty;
        Interval x = Factor(box.X, box.Y, z);
        return x.IsEmpty ? Box.Empty : new Box(x, Factor(box.Y, x, z), z);
    }

    public Interval Suspects(in Box box, int side) => Interval.Empty;

    private static Interval Factor(Interval factor, Interval other, Interval product)
    {
        if (!product.Contains(0)) return Positive(factor, other, product) | -Positive(-factor, other, -product);
        if (other.Contains(0)) return factor;
        return Positive(factor, other, product) | -Positive(-factor, other, -product) | (factor & Interval.Point(0));
    }

    /// <summary>The positive values of a factor, where the other is not 0.</summary>
    private static Interval Positive(Interval factor, Interval other, Interval product) => factor.Max < 1
        ? Interval.Empty
        : BothPositive(factor, other, product) | BothPositive(factor, -other, -product);

    private static Interval BothPositive(Interval factor, Interval other, Interval product) =>
        other.Max < 1 ? Interval.Empty : factor.AtLeast(1).WhereMultipleIn(other.AtLeast(1), product);
}
