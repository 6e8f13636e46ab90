namespace Vigil.Modelling;

/// <summary>The arguments are the columns of each dimension in turn. Any two present boxes are apart in some dimension.</summary>
internal sealed class Disjointness(Interval[][] dimensions, bool strict)
    : GlobalConstraint([.. dimensions.SelectMany(Interval.Columns)])
{
    public int Count => dimensions[0].Length;

    public bool IsPlanar => dimensions.Length == 2;

    /// <summary>Whether an empty box, too, must keep out of the inside of the others.</summary>
    public bool Strict => strict;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        // With one dimension, these two are the same.
        IntervalValues x = new(values[..(3 * Count)]), y = new(values[^(3 * Count)..]);
        for (int i = 0; i < Count; i++)
        {
            if (!x.IsPresent(i) || !y.IsPresent(i)) continue;
            if (x.Length(i) < 0 || y.Length(i) < 0) return false;
            for (int j = 0; j < i; j++)
            {
                if (x.IsPresent(j) && y.IsPresent(j) && !x.AreApart(i, j, strict) && !y.AreApart(i, j, strict)) return false;
            }
        }
        return true;
    }

    internal override void Print(Printer printer) =>
        printer.Call(IsPlanar ? "NoOverlap2D" : "NoOverlap", strict ? [.. dimensions, "strict: true"] : [.. dimensions]);
}
