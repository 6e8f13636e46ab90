namespace Vigil.Modelling;

/// <summary>
/// The two halves of the arguments are inverse permutations, with their positions counted from the given numbers.
/// </summary>
internal sealed class Inversion(IntExpr[] left, IntExpr[] right, long leftFirst, long rightFirst)
    : GlobalConstraint([.. left, .. right])
{
    public int Count => left.Length;

    public long LeftFirst => leftFirst;

    public long RightFirst => rightFirst;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        for (int i = 0; i < Count; i++)
        {
            long j = values[i] - rightFirst;
            if ((ulong)j >= (ulong)Count || values[Count + (int)j] - leftFirst != i) return false;
        }
        return true;
    }

    internal override void Print(Printer printer) =>
        printer.Call("Inverse", leftFirst == 0 && rightFirst == 0 ? [left, right] : [left, right, leftFirst, rightFirst]);
}
