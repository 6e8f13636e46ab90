namespace Vigil.Modelling;

/// <summary>Reads values of intervals that are laid out as <see cref="Interval.Columns"/>.</summary>
internal readonly ref struct IntervalValues(ReadOnlySpan<long> columns)
{
    private readonly ReadOnlySpan<long> _columns = columns;

    public int Count { get; } = columns.Length / 3;

    public long Start(int i) => _columns[i];

    public long Length(int i) => _columns[Count + i];

    public long End(int i) => Start(i) + Length(i);

    public bool IsPresent(int i) => _columns[(2 * Count) + i] == 1;

    public bool AreApart(int i, int j, bool strict) =>
        End(i) <= Start(j) || End(j) <= Start(i) || (!strict && (Length(i) == 0 || Length(j) == 0));
}
