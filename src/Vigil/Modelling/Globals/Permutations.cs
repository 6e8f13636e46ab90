namespace Vigil.Modelling;

/// <summary>
/// The arguments are successors that form one cycle. In a partial tour, a node that is its own successor stays out.
/// </summary>
internal sealed class Tour(IntExpr[] next, long first, bool isPartial) : GlobalConstraint(next)
{
    /// <summary>The number of the first node.</summary>
    public long First => first;

    public bool IsPartial => isPartial;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        int members = 0, start = 0;
        for (int node = 0; node < values.Length; node++)
        {
            if ((ulong)(values[node] - first) >= (ulong)values.Length) return false;
            if (isPartial && values[node] - first == node) continue;
            members++;
            start = node;
        }
        for (int steps = 1, node = start; steps <= members; steps++)
        {
            node = (int)(values[node] - first);
            if (node == start) return steps == members;
        }
        return members == 0;
    }

    internal override void Print(Printer printer) =>
        printer.Call(isPartial ? "Subcircuit" : "Circuit", first == 0 ? [Arguments] : [Arguments, first]);
}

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
