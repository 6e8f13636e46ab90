namespace Vigil.Propagators.Arithmetic;

/// <summary>
/// z = x to the power of y, where that is an integer; 0⁰ is 1. It reasons by cases on x and on the parity of y.
/// </summary>
internal readonly struct Exponentiation : IOperation
{
    public Box Narrow(in Box box)
    {
        (Interval x, Interval y, Interval z) = box;
        Interval even = new(y.Min + (y.Min & 1), y.Max - (y.Max & 1)), odd = new(y.Min | 1, (y.Max - 1) | 1);
        return Growing(x, y, z) | Growing(-x, even, z).Signed(-1, 1, 1) | Growing(-x, odd, -z).Signed(-1, 1, -1)
            | new Box(x, Only(y, 0), Only(z, 1)) | new Box(Only(x, 0), y.AtLeast(1), Only(z, 0))
            | new Box(Only(x, 1), y, Only(z, 1))
            | new Box(Only(x, -1), even, Only(z, 1)) | new Box(Only(x, -1), odd, Only(z, -1));
    }

    public Interval Suspects(in Box box, int side) => Interval.Empty;

    private static Interval Only(Interval interval, long value) => interval & Interval.Point(value);

    /// <summary>The case of x ≥ 2 and y ≥ 1, where the power rises with both.</summary>
    private static Box Growing(Interval x, Interval y, Interval z)
    {
        (x, y) = (x.AtLeast(2), y.AtLeast(1));
        if (x.IsEmpty || y.IsEmpty) return Box.Empty;
        z &= new Interval(Power(x.Min, y.Min), Power(x.Max, y.Max));
        if (z.IsEmpty) return Box.Empty;
        return new Box(
            x & new Interval(Root(z.Min - 1, y.Max) + 1, Root(z.Max, y.Min)),
            y & new Interval(Logarithm(z.Min - 1, x.Max) + 1, Logarithm(z.Max, x.Min)),
            z);
    }

    private static long Power(long basis, long exponent)
    {
        if (basis == 1) return 1;
        long power = 1;
        for (; exponent > 0 && power < Interval.Beyond; exponent--) power = Interval.Multiply(power, basis);
        return power;
    }

    /// <summary>The root of a positive value, rounded down.</summary>
    public static long Root(long value, long degree)
    {
        if (degree == 1) return value;
        long root = (long)(degree == 2 ? Math.Sqrt(value) : Math.Pow(value, 1.0 / degree));
        while (Power(root, degree) > value) root--;
        while (Power(root + 1, degree) <= value) root++;
        return root;
    }

    /// <summary>The logarithm of a positive value, rounded down.</summary>
    private static long Logarithm(long value, long basis)
    {
        long logarithm = 0;
        for (long power = basis; power <= value; power = Interval.Multiply(power, basis)) logarithm++;
        return logarithm;
    }
}
