namespace Vigil.Propagators.Scheduling;

/// <summary>The sum of some rectangles over time, as the segments where it is positive.</summary>
internal sealed class Profile(int mostRectangles)
{
    /// <summary>Loads stop growing here, above any capacity, so that they cannot overflow.</summary>
    public const long Overflowing = 1L << 62;

    private readonly long[] _rises = new long[mostRectangles], _riseHeights = new long[mostRectangles];
    private readonly long[] _falls = new long[mostRectangles], _fallHeights = new long[mostRectangles];
    private readonly Segment[] _segments = new Segment[2 * mostRectangles];
    private int _rectangles, _count;

    /// <summary>In order of time. None straddles the side of a rectangle.</summary>
    public ReadOnlySpan<Segment> Segments => _segments.AsSpan(0, _count);

    /// <summary>The first highest segment; one with no load if there is none.</summary>
    public Segment Peak { get; private set; }

    public void Add(long start, long end, long height)
    {
        (_rises[_rectangles], _falls[_rectangles]) = (start, end);
        _riseHeights[_rectangles] = _fallHeights[_rectangles] = height;
        _rectangles++;
    }

    /// <summary>Sums the rectangles that were added since the last call.</summary>
    public void Build()
    {
        int count = _rectangles;
        _rises.AsSpan(0, count).Sort(_riseHeights.AsSpan(0, count));
        _falls.AsSpan(0, count).Sort(_fallHeights.AsSpan(0, count));
        (_rectangles, _count, Peak) = (0, 0, default);

        Int128 load = 0;
        long since = 0;
        for (int rise = 0, fall = 0; fall < count;)
        {
            bool rises = rise < count && _rises[rise] < _falls[fall];
            long time = rises ? _rises[rise] : _falls[fall];
            if (time > since && load > 0)
            {
                Segment segment = _segments[_count++] = new Segment(since, time, (long)Int128.Min(load, Overflowing));
                if (segment.Load > Peak.Load) Peak = segment;
            }
            since = time;
            load += rises ? _riseHeights[rise++] : -_fallHeights[fall++];
        }
    }

    /// <summary>The index of the first segment that ends after the time.</summary>
    public int FirstAfter(long time)
    {
        int low = 0, high = _count;
        while (low < high)
        {
            int middle = (low + high) >>> 1;
            if (_segments[middle].End > time) high = middle;
            else low = middle + 1;
        }
        return low;
    }

    /// <summary>The load from <paramref name="Start"/> until just before <paramref name="End"/>.</summary>
    internal readonly record struct Segment(long Start, long End, long Load)
    {
        public long Middle => (Start >> 1) + ((End - 1) >> 1) + (Start & 1);
    }
}
