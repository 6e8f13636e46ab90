using Vigil.Modelling;

namespace Vigil;

public static partial class Constraints
{
    /// <summary>At every time, the demands of the present tasks that run then add up to at most the capacity.</summary>
    /// <remarks>
    /// It is false if the capacity, or the length or demand of a present task, is negative. A task of length 0 never runs.
    /// </remarks>
    public static Constraint Cumulative(IEnumerable<Interval> tasks, IEnumerable<IntExpr> demands, IntExpr capacity)
    {
        Interval[] intervals = Require.Intervals(tasks);
        IntExpr[] columns = Interval.Columns(intervals), heights = Require.Beside(demands, columns);
        Require.Length(heights.Length, intervals.Length, nameof(demands));
        return new ResourceLimit(intervals, heights, Require.Beside(capacity, [.. columns, .. heights]));
    }

    /// <summary>No two present tasks overlap.</summary>
    /// <param name="tasks">The tasks. One may start just when another ends.</param>
    /// <param name="strict">
    /// Whether a task of length 0 must not lie strictly inside another. Otherwise it can be anywhere.
    /// </param>
    public static Constraint NoOverlap(IEnumerable<Interval> tasks, bool strict = false) =>
        new Disjointness([Require.Intervals(tasks)], strict);

    /// <summary>
    /// No two present boxes overlap. Box <c>i</c> is <c>xs[i]</c> by <c>ys[i]</c>, and is present if both sides are.
    /// </summary>
    /// <param name="xs">The horizontal sides.</param>
    /// <param name="ys">The vertical sides.</param>
    /// <param name="strict">
    /// Whether a box with a side of length 0 must, like any other, end before each other box starts or start after it ends, in
    /// some dimension. Otherwise it can be anywhere.
    /// </param>
    public static Constraint NoOverlap2D(IEnumerable<Interval> xs, IEnumerable<Interval> ys, bool strict = false)
    {
        Interval[] widths = Require.Intervals(xs), heights = Require.Intervals(ys);
        Require.Length(heights.Length, widths.Length, nameof(ys));
        Require.Beside(Interval.Columns(heights), Interval.Columns(widths), nameof(ys));
        return new Disjointness([widths, heights], strict);
    }
}
