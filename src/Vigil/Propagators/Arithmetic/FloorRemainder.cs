namespace Vigil.Propagators.Arithmetic;

/// <summary>z = x mod y for a positive y. It reasons on x = q × y + z once the quotient q or the divisor is known.</summary>
internal readonly struct FloorRemainder : IDivisionResult
{
    public static bool IsRemainder => true;

    public static Box Narrow(in Box box)
    {
        Interval x = box.X, z = box.Z & new Interval(0, box.Y.Max - 1), y = box.Y.AtLeast(z.Min + 1);
        if (x.Min >= 0) (x, z) = (x.AtLeast(z.Min), z.AtMost(x.Max));
        if (x.IsEmpty || y.IsEmpty || z.IsEmpty) return Box.Empty;

        Interval quotient = FloorQuotient.Of(x, y);
        if (quotient.IsPoint)
        {
            // Each of these multiples is within y of x, so nothing overflows.
            var multiples = Interval.Between(quotient.Min * y.Min, quotient.Min * y.Max);
            return new Box(x & (multiples + z), y.WhereMultipleIn(quotient, x - z), z & (x - multiples));
        }
        if (!y.IsPoint) return new Box(x, y, z);

        long first = quotient.Min * y.Min, last = quotient.Max * y.Min;
        if (x.Min - first > z.Max) first += y.Min;
        if (x.Max - last < z.Min) last -= y.Min;
        return new Box(x & new Interval(first + z.Min, last + z.Max), y, z);
    }
}
