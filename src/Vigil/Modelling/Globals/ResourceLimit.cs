namespace Vigil.Modelling;

/// <summary>The arguments are the columns of the tasks, their demands and the capacity, which the load never exceeds.</summary>
internal sealed class ResourceLimit(Interval[] tasks, IntExpr[] demands, IntExpr capacity)
    : GlobalConstraint([.. Interval.Columns(tasks), .. demands, capacity])
{
    public int Count => tasks.Length;

    public override bool Accepts(ReadOnlySpan<long> values)
    {
        var spans = new IntervalValues(values[..(3 * Count)]);
        ReadOnlySpan<long> demand = values[(3 * Count)..];
        for (int i = 0; i < Count; i++)
        {
            if (!spans.IsPresent(i)) continue;
            if (spans.Length(i) < 0 || demand[i] < 0) return false;

            // The load rises only where a task starts.
            Int128 load = 0;
            for (int j = 0; j < Count; j++)
            {
                if (spans.IsPresent(j) && spans.Start(j) <= spans.Start(i) && spans.Start(i) < spans.End(j)) load += demand[j];
            }
            if (load > values[^1]) return false;
        }
        return values[^1] >= 0;
    }

    internal override void Print(Printer printer) => printer.Call("Cumulative", tasks, demands, capacity);
}
