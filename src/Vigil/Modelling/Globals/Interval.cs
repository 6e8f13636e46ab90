using Vigil.Modelling;

namespace Vigil;

/// <summary>
/// A task in time, or a side of a box: the points from <see cref="Start"/> up to, but without, <see cref="End"/>.
/// </summary>
/// <remarks>
/// A constraint over intervals ignores those that are absent, and is false if a present one has a negative length.
/// </remarks>
public sealed class Interval
{
    /// <summary>An interval, which is optional if <paramref name="isPresent"/> is given.</summary>
    public Interval(IntExpr start, IntExpr length, Constraint? isPresent = null)
    {
        Start = Require.Storable(start);
        Length = Require.Storable(length);
        IsPresent = isPresent ?? true;
        Lineage = start.Lineage.Above(length.Lineage, nameof(length)).Above(IsPresent.Lineage, nameof(isPresent));
        End = start + length;
        Presence = isPresent?.AsInt() ?? 1;
    }

    /// <summary>The first point.</summary>
    public IntExpr Start { get; }

    /// <summary>The duration or size.</summary>
    public IntExpr Length { get; }

    /// <summary><c>Start + Length</c>.</summary>
    public IntExpr End { get; }

    /// <summary>The condition under which the interval counts.</summary>
    public Constraint IsPresent { get; }

    internal Lineage Lineage { get; }

    /// <summary><see cref="IsPresent"/> as 0 or 1.</summary>
    internal IntExpr Presence { get; }

    /// <summary>The interval as it was written.</summary>
    public override string ToString() => Print(new Printer()).ToString();

    /// <summary>All the starts, then all the lengths, then all the presences.</summary>
    internal static IntExpr[] Columns(Interval[] intervals) =>
        [.. intervals.Select(i => i.Start), .. intervals.Select(i => i.Length), .. intervals.Select(i => i.Presence)];

    internal Printer Print(Printer printer) =>
        printer.Call("new Interval", Presence is Constant ? [Start, Length] : [Start, Length, IsPresent]);
}
