namespace Vigil.Propagators.Arithmetic;

/// <summary>z = x², whatever y is. Bounds consistent.</summary>
internal readonly struct Squaring : IOperation
{
    public Box Narrow(in Box box) => NotNegative(box) | NotNegative(box.Signed(-1, 1, 1)).Signed(-1, 1, 1);

    public Interval Suspects(in Box box, int side) => Interval.Empty;

    private static Box NotNegative(in Box box)
    {
        if (box.X.Max < 0 || box.Z.Max < 0) return Box.Empty;
        Interval x = box.X & new Interval(box.Z.Min <= 0 ? 0 : Root(box.Z.Min - 1) + 1, Root(box.Z.Max));
        return x.IsEmpty ? Box.Empty : new Box(x, box.Y, x * x);
    }

    private static long Root(long value) => value == 0 ? 0 : Exponentiation.Root(value, 2);
}
