using System.Runtime.CompilerServices;

namespace Vigil.Propagators.Arithmetic;

/// <summary>
/// z = |x - y|. Bounds consistent, and it removes the values of an operand that are too near all of the other's.
/// </summary>
internal readonly struct Distance : IOperation
{
    public Box Narrow(in Box box)
    {
        Interval z = box.Z.AtLeast(0);
        return Difference(box.X, box.Y, z) | Difference(box.X, box.Y, -z).Signed(1, 1, -1);
    }

    public Interval Suspects(in Box box, int side)
    {
        Interval other = box[1 - side];
        return box[side] & new Interval(other.Max - box.Z.Min + 1, other.Min + box.Z.Min - 1);
    }

    /// <summary>z = x - y.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Box Difference(Interval x, Interval y, Interval z) => new(x & (y + z), y & (x - z), z & (x - y));
}
