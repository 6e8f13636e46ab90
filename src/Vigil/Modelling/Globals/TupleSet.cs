using Vigil.Modelling;

namespace Vigil;

/// <summary>Immutable rows of values, which any number of table constraints can share.</summary>
public sealed class TupleSet
{
    /// <summary>Copies rows of <paramref name="arity"/> values each.</summary>
    public TupleSet(int arity, IEnumerable<IReadOnlyList<long>> rows)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(arity);
        List<long> cells = [];
        foreach (IReadOnlyList<long> row in Require.NotNull(rows))
        {
            Require.Length(Require.NotNull(row, nameof(rows)).Count, arity, nameof(rows));
            for (int column = 0; column < arity; column++) cells.Add(Require.Value(row[column], nameof(rows)));
            Count++;
        }
        Arity = arity;
        Cells = [.. cells];
    }

    /// <summary>The number of values in a row.</summary>
    public int Arity { get; }

    /// <summary>The number of rows, repeats included.</summary>
    public int Count { get; }

    /// <summary>The rows, one after another.</summary>
    internal long[] Cells { get; }

    internal ReadOnlySpan<long> this[int row] => Cells.AsSpan(row * Arity, Arity);

    /// <summary>The size, as <c>[12 rows]</c>.</summary>
    public override string ToString() => FormattableString.Invariant($"[{Count} rows]");
}
