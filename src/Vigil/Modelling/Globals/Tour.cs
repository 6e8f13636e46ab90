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
