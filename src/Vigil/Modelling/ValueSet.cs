using System.Runtime.CompilerServices;
using Vigil.Modelling;

namespace Vigil;

/// <summary>An immutable set of integers, held as ranges so that a wide one is cheap.</summary>
/// <remarks>A collection expression, such as <c>[2, 3, 5]</c>, makes one.</remarks>
[CollectionBuilder(typeof(ValueSet), nameof(Of))]
public sealed class ValueSet
{
    /// <summary>The largest magnitude of a value in a model, 2⁶² − 1.</summary>
    public const long MaxMagnitude = (1L << 62) - 1;

    private readonly (long Min, long Max)[] _ranges;

    private ValueSet((long Min, long Max)[] ranges) => _ranges = ranges;

    /// <summary>The ranges, ascending, with a gap between any two.</summary>
    public IReadOnlyList<(long Min, long Max)> Ranges => _ranges;

    /// <summary>Whether the set has no value.</summary>
    public bool IsEmpty => _ranges.Length == 0;

    /// <summary>The number of values.</summary>
    public long Count => _ranges.Sum(range => range.Max - range.Min + 1);

    /// <summary>The smallest value.</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public long Min => IsEmpty ? throw new InvalidOperationException("The set is empty.") : _ranges[0].Min;

    /// <summary>The largest value.</summary>
    /// <exception cref="InvalidOperationException">The set is empty.</exception>
    public long Max => IsEmpty ? throw new InvalidOperationException("The set is empty.") : _ranges[^1].Max;

    /// <summary>The values in ascending order.</summary>
    public IEnumerable<long> Values
    {
        get
        {
            foreach ((long min, long max) in _ranges)
            {
                for (long value = min; value <= max; value++) yield return value;
            }
        }
    }

    /// <summary>The ranges themselves, for code that promises not to change them.</summary>
    internal (long Min, long Max)[] RangeArray => _ranges;

    /// <summary>The values from <paramref name="min"/> to <paramref name="max"/> inclusive; none if min is the larger.</summary>
    public static ValueSet Range(long min, long max) =>
        new(Require.Value(min) <= Require.Value(max) ? [(min, max)] : []);

    /// <summary>The given values, in any order and with any repeats.</summary>
    public static ValueSet Of(params IEnumerable<long> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        return OfRanges(values.Select(value => (Require.Value(value, nameof(values)), value)));
    }

    /// <inheritdoc cref="Of(IEnumerable{long})"/>
    [OverloadResolutionPriority(-1)]
    public static ValueSet Of(ReadOnlySpan<long> values) => Of(values.ToArray());

    /// <summary>The union of inclusive ranges, which may touch, overlap or be empty.</summary>
    public static ValueSet OfRanges(params IEnumerable<(long Min, long Max)> ranges)
    {
        ArgumentNullException.ThrowIfNull(ranges);
        (long Min, long Max)[] sorted = [.. ranges];
        sorted.AsSpan().Sort(static (a, b) => a.Min.CompareTo(b.Min));
        int count = 0;
        foreach ((long min, long max) in sorted)
        {
            if (Require.Value(min, nameof(ranges)) > Require.Value(max, nameof(ranges))) continue;
            if (count > 0 && min <= sorted[count - 1].Max + 1)
                sorted[count - 1].Max = Math.Max(sorted[count - 1].Max, max);
            else
                sorted[count++] = (min, max);
        }
        return new ValueSet(sorted[..count]);
    }

    /// <summary>Whether the set has this value.</summary>
    public bool Contains(long value)
    {
        int low = 0, high = _ranges.Length - 1;
        while (low <= high)
        {
            int middle = (low + high) >>> 1;
            if (value < _ranges[middle].Min) high = middle - 1;
            else if (value > _ranges[middle].Max) low = middle + 1;
            else return true;
        }
        return false;
    }

    /// <summary>Goes through <see cref="Values"/>.</summary>
    public IEnumerator<long> GetEnumerator() => Values.GetEnumerator();

    /// <summary>The set as <c>{1, 3..5}</c>.</summary>
    public override string ToString() =>
        "{" + string.Join(", ", _ranges.Select(r =>
            FormattableString.Invariant(r.Min == r.Max ? (FormattableString)$"{r.Min}" : $"{r.Min}..{r.Max}"))) + "}";

    /// <summary>Every other value that a model can hold.</summary>
    internal ValueSet Complement()
    {
        List<(long, long)> gaps = [];
        long next = -MaxMagnitude;
        foreach ((long min, long max) in _ranges)
        {
            if (next < min) gaps.Add((next, min - 1));
            next = max + 1;
        }
        if (next <= MaxMagnitude) gaps.Add((next, MaxMagnitude));
        return new ValueSet([.. gaps]);
    }

    internal ValueSet Intersect(ValueSet other)
    {
        List<(long, long)> common = [];
        for (int i = 0, j = 0; i < _ranges.Length && j < other._ranges.Length;)
        {
            long min = Math.Max(_ranges[i].Min, other._ranges[j].Min), max = Math.Min(_ranges[i].Max, other._ranges[j].Max);
            if (min <= max) common.Add((min, max));
            if (_ranges[i].Max == max) i++;
            else j++;
        }
        return new ValueSet([.. common]);
    }
}
