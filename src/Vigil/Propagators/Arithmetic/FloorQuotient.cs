namespace Vigil.Propagators.Arithmetic;

/// <summary>z = ⌊x / y⌋ for a positive y, by the bounds of z × y ≤ x &lt; (z + 1) × y.</summary>
internal readonly struct FloorQuotient : IDivisionResult
{
    public static bool IsRemainder => false;

    public static Interval Of(Interval x, Interval y) =>
        new(Interval.FloorDivide(x.Min, x.Min >= 0 ? y.Max : y.Min), Interval.FloorDivide(x.Max, x.Max >= 0 ? y.Min : y.Max));

    public static Box Narrow(in Box box)
    {
        Interval z = box.Z & Of(box.X, box.Y);
        if (z.IsEmpty) return Box.Empty;
        Interval multiples = z with { Max = z.Max + 1 } * box.Y, x = box.X & multiples with { Max = multiples.Max - 1 };
        return new Box(x, box.Y.WhereMultipleAtMost(z.Min, x.Max).WhereMultipleAtMost(-z.Max - 1, -x.Min - 1), z);
    }
}
