using System.Runtime.CompilerServices;

namespace Vigil.Propagators.Arithmetic;

/// <summary>Bounds on the operands x and y, and on the result z.</summary>
internal record struct Box(Interval X, Interval Y, Interval Z)
{
    public const int Sides = 3;

    public static Box Empty => new(Interval.Empty, Interval.Empty, Interval.Empty);

    public readonly bool IsEmpty
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => X.IsEmpty || Y.IsEmpty || Z.IsEmpty;
    }

    public Interval this[int side]
    {
        readonly get => side == 0 ? X : side == 1 ? Y : Z;
        set => this = side == 0 ? this with { X = value } : side == 1 ? this with { Y = value } : this with { Z = value };
    }

    /// <summary>The smallest box with the points of either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box operator |(in Box a, in Box b) => a.IsEmpty ? b : b.IsEmpty ? a : new(a.X | b.X, a.Y | b.Y, a.Z | b.Z);

    /// <summary>The box with the sides of negative sign negated. Doing it twice gives the box back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Box Signed(int x, int y, int z) => new(X.Signed(x), Y.Signed(y), Z.Signed(z));
}
