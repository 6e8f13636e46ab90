using System.Runtime.CompilerServices;

namespace Vigil.Propagators.Arithmetic;

/// <summary>The integers <c>Min..Max</c>. Arithmetic needs intervals that are not empty.</summary>
internal readonly record struct Interval(long Min, long Max)
{
    /// <summary>Just beyond every value of a variable. A larger product is replaced by it.</summary>
    public const long Beyond = 1L << 62;

    public static Interval Empty => new(Beyond, -Beyond);

    public bool IsEmpty => Min > Max;

    public bool IsPoint => Min == Max;

    public static Interval Point(long value) => new(value, value);

    /// <summary>The values of both.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator &(Interval a, Interval b) => new(Math.Max(a.Min, b.Min), Math.Min(a.Max, b.Max));

    /// <summary>The smallest interval with the values of either.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Interval operator |(Interval a, Interval b) =>
        a.IsEmpty ? b : b.IsEmpty ? a : new(Math.Min(a.Min, b.Min), Math.Max(a.Max, b.Max));

    public static Interval operator -(Interval a) => new(-a.Max, -a.Min);

    public static Interval operator +(Interval a, Interval b) => new(a.Min + b.Min, a.Max + b.Max);

    public static Interval operator -(Interval a, Interval b) => new(a.Min - b.Max, a.Max - b.Min);

    public static Interval operator *(Interval a, Interval b) => a.Min >= 0 && b.Min >= 0
        ? new(Multiply(a.Min, b.Min), Multiply(a.Max, b.Max))
        : Between(Multiply(a.Min, b.Min), Multiply(a.Min, b.Max)) | Between(Multiply(a.Max, b.Min), Multiply(a.Max, b.Max));

    public static Interval Between(long a, long b) => new(Math.Min(a, b), Math.Max(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Multiply(long a, long b)
    {
        long high = Math.BigMul(a, b, out long low);
        return high == low >> 63 ? Math.Clamp(low, -Beyond, Beyond) : high < 0 ? -Beyond : Beyond;
    }

    /// <summary>a / b rounded down, for a positive b.</summary>
    public static long FloorDivide(long a, long b) => a >= 0 ? a / b : ~(~a / b);

    public bool Contains(long value) => Min <= value && value <= Max;

    public Interval AtLeast(long bound) => new(Math.Max(Min, bound), Max);

    public Interval AtMost(long bound) => new(Min, Math.Min(Max, bound));

    /// <summary>The interval as it is for a positive sign, and else negated.</summary>
    public Interval Signed(int sign) => sign > 0 ? this : -this;

    /// <summary>The values v with factor × v ≤ limit.</summary>
    public Interval WhereMultipleAtMost(long factor, long limit) =>
        factor > 0 ? AtMost(FloorDivide(limit, factor))
            : factor < 0 ? AtLeast(-FloorDivide(limit, -factor)) : limit >= 0 ? this : Empty;

    /// <summary>The values v for which some multiple f × v, with f a real number among the factors, is in the target.</summary>
    /// <remarks>This interval must have no negative value.</remarks>
    public Interval WhereMultipleIn(Interval factors, Interval target) =>
        WhereMultipleAtMost(factors.Min, target.Max).WhereMultipleAtMost(-factors.Max, -target.Min);
}
