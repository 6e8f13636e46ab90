namespace Vigil.Formats.Minion;

/// <summary>A matrix of variables or aliases, stored with the last index running fastest.</summary>
internal sealed class Matrix(int[] shape, IntExpr[] cells)
{
    /// <summary>The index written <c>_</c>, which takes a whole axis.</summary>
    public const int Every = -1;

    public int[] Shape { get; } = shape;

    public IntExpr[] Cells { get; } = cells;

    /// <summary>One row for each choice of all indices but the last.</summary>
    public IEnumerable<IntExpr[]> Rows => Shape.Length == 1 ? [Cells] : Cells.Chunk(Math.Max(1, Shape[^1]));

    public IntExpr this[ReadOnlySpan<int> indices]
    {
        get
        {
            int offset = 0;
            for (int axis = 0; axis < indices.Length; axis++) offset = (offset * Shape[axis]) + indices[axis];
            return Cells[offset];
        }
    }

    public void AppendSlice(ReadOnlySpan<int> indices, List<IntExpr> into)
    {
        if (Cells.Length > 0) AppendSlice(indices, 0, 0, into);
    }

    private void AppendSlice(ReadOnlySpan<int> indices, int axis, int offset, List<IntExpr> into)
    {
        for (; axis < indices.Length && indices[axis] != Every; axis++) offset = (offset * Shape[axis]) + indices[axis];
        if (axis == indices.Length)
        {
            into.Add(Cells[offset]);
            return;
        }
        for (int i = 0; i < Shape[axis]; i++) AppendSlice(indices, axis + 1, (offset * Shape[axis]) + i, into);
    }
}
