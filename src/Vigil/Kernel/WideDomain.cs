using System.Numerics;

namespace Vigil.Kernel;

/// <summary>The gaps of a domain that does not fit a word: those declared, and the holes that search has made.</summary>
/// <remarks>
/// Holes are bits in trailed cells. Word <c>w</c> covers the values from <c>64 * w</c>, and gets a cell with its first hole.
/// </remarks>
internal sealed class WideDomain((long Min, long Max)[] ranges)
{
    private const int MostDenseWords = 1024;

    private readonly long _firstWord = ranges[0].Min >> 6;
    private int[]? _denseCells;
    private Dictionary<long, int>? _sparseCells;

    public bool IsDeclared(long value) => ranges.Length == 1 || ranges[RangeEndingFrom(value)].Min <= value;

    public bool IsHole(Domains domains, long value) => ((Holes(domains, value >> 6) >> (int)value) & 1) != 0;

    /// <summary>The first value from <paramref name="value"/> upwards that is in no gap. There must be one.</summary>
    public long Next(Domains domains, long value)
    {
        while (true)
        {
            value = Math.Max(value, ranges[RangeEndingFrom(value)].Min);
            int skipped = BitOperations.TrailingZeroCount(~(Holes(domains, value >> 6) >> (int)value));
            if (skipped == 0) return value;
            value += skipped;
        }
    }

    /// <summary>The first value from <paramref name="value"/> downwards that is in no gap. There must be one.</summary>
    public long Previous(Domains domains, long value)
    {
        while (true)
        {
            int range = RangeEndingFrom(value);
            if (value < ranges[range].Min) value = ranges[range - 1].Max;
            int skipped = BitOperations.LeadingZeroCount(~(Holes(domains, value >> 6) << ~(int)value));
            if (skipped == 0) return value;
            value -= skipped;
        }
    }

    /// <summary>Which of the 64 values from <paramref name="origin"/> are in no gap.</summary>
    public ulong Window(Domains domains, long origin)
    {
        ulong declared = 0;
        for (int i = RangeEndingFrom(origin); i < ranges.Length && ranges[i].Min <= origin + 63; i++)
            declared |= Bitset.Between(ranges[i].Min - origin, ranges[i].Max - origin);
        ulong holes = Holes(domains, origin >> 6) >> (int)origin;
        if ((origin & 63) != 0) holes |= Holes(domains, (origin >> 6) + 1) << -(int)origin;
        return declared & ~holes;
    }

    /// <summary>How many values of <c>min..max</c> are in no gap.</summary>
    public long Count(Domains domains, long min, long max)
    {
        long count = 0;
        for (int i = RangeEndingFrom(min); i < ranges.Length && ranges[i].Min <= max; i++)
            count += Math.Min(max, ranges[i].Max) - Math.Max(min, ranges[i].Min) + 1;
        if (_denseCells != null)
        {
            for (long word = min >> 6; word <= max >> 6; word++) count -= HolesBetween(word);
        }
        else if (_sparseCells != null)
        {
            foreach (KeyValuePair<long, int> cell in _sparseCells) count -= HolesBetween(cell.Key);
        }
        return count;

        int HolesBetween(long word) =>
            BitOperations.PopCount(Holes(domains, word) & Bitset.Between(min - (word << 6), max - (word << 6)));
    }

    /// <summary>The values of <c>min..max</c> that are in no gap, as ranges in rising order.</summary>
    public IEnumerable<(long Min, long Max)> Ranges(Domains domains, long min, long max)
    {
        Queue<(long Min, long Max)> holes = new(RunsOfHoles(domains));
        foreach ((long first, long last) in ranges)
        {
            long start = Math.Max(first, min), end = Math.Min(last, max);
            while (holes.TryPeek(out (long Min, long Max) hole) && hole.Min <= end)
            {
                if (start < hole.Min) yield return (start, hole.Min - 1);
                start = Math.Max(start, holes.Dequeue().Max + 1);
            }
            if (start <= end) yield return (start, end);
        }
    }

    public void AddHole(Store store, long value)
    {
        long word = value >> 6, words = (ranges[^1].Max >> 6) - _firstWord + 1;
        int cell = CellOf(word);
        if (cell == 0)
        {
            cell = store.NewCell(0);
            if (words <= MostDenseWords) (_denseCells ??= new int[words])[word - _firstWord] = cell;
            else (_sparseCells ??= [])[word] = cell;
        }
        store.SetCell(cell, store.Cell(cell) | (1L << (int)value));
    }

    /// <summary>In rising order. A hole is a declared value, so no run reaches from one range into the next.</summary>
    private IEnumerable<(long Min, long Max)> RunsOfHoles(Domains domains)
    {
        IEnumerable<long> words =
            _sparseCells?.Keys.Order() ?? Enumerable.Range(0, _denseCells?.Length ?? 0).Select(i => _firstWord + i);
        foreach (long word in words)
        {
            for (ulong bits = Holes(domains, word); bits != 0;)
            {
                int first = Bitset.Lowest(bits), last = first + BitOperations.TrailingZeroCount(~(bits >> first)) - 1;
                yield return ((word << 6) + first, (word << 6) + last);
                bits &= ~Bitset.Between(first, last);
            }
        }
    }

    private ulong Holes(Domains domains, long word) => (ulong)domains.Cell(CellOf(word));

    /// <summary>The word's cell, or cell 0, which is always 0.</summary>
    private int CellOf(long word) => _denseCells != null
        ? (ulong)(word - _firstWord) < (ulong)_denseCells.Length ? _denseCells[word - _firstWord] : 0
        : _sparseCells?.GetValueOrDefault(word) ?? 0;

    private int RangeEndingFrom(long value) => RangeEndingFrom(ranges, value);

    /// <summary>The first of some sorted ranges that ends at or after the value, or else the last.</summary>
    public static int RangeEndingFrom((long Min, long Max)[] ranges, long value)
    {
        int low = 0, high = ranges.Length - 1;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (ranges[middle].Max < value) low = middle + 1;
            else high = middle;
        }
        return low;
    }
}
