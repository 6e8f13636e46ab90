namespace Vigil.Modelling;

/// <summary>The arguments are a square matrix, row by row, with <see cref="Value"/> once in each row and column.</summary>
internal sealed class OncePerLine(IntExpr[] cells, int size, long value) : GlobalConstraint(cells)
{
    public int Size { get; } = size;

    public long Value { get; } = value;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        for (int line = 0; line < Size; line++)
        {
            int inColumn = 0;
            for (int row = 0; row < Size; row++) inColumn += values[(row * Size) + line] == Value ? 1 : 0;
            if (inColumn != 1 || values.Slice(line * Size, Size).Count(Value) != 1) return false;
        }
        return true;
    }

    internal override void Print(Printer printer) =>
        printer.Call("OncePerRowAndColumn", Arguments.Chunk(Math.Max(1, Size)).ToArray(), Value);
}
