namespace Vigil.Bench.Paper;

/// <summary>
/// The paper's Custom encoding: two rows differ somewhere. Domain consistent, with a static trigger on every variable.
/// </summary>
internal sealed class RowsDiffer(IntVar[] first, IntVar[] second) : CustomConstraint([.. first, .. second])
{
    private readonly int _length = first.Length;

    public static Model Pigeonhole(int rows, int length, int values)
    {
        var model = new Model();
        IntVar[][] matrix = model.IntMatrix(rows, length, 1, values);
        for (int i = 0; i < rows; i++)
        {
            for (int j = i + 1; j < rows; j++) model.Add(new RowsDiffer(matrix[i], matrix[j]));
        }
        return model;
    }

    protected override bool IsSatisfiedBy(ReadOnlySpan<long> values) => !values[.._length].SequenceEqual(values[_length..]);

    protected override void Propagate(PropagationContext context)
    {
        int open = -1;
        for (int i = _length - 1; i >= 0; i--)
        {
            if (context.Min(i) == context.Max(_length + i) && context.Max(i) == context.Min(_length + i)) continue;
            if (open >= 0) return;
            open = i;
        }
        if (open < 0) context.Fail();
        else if (context.IsFixed(open)) context.Enforce(Fact.NotEqual(_length + open, context.Min(open)));
        else if (context.IsFixed(_length + open)) context.Enforce(Fact.NotEqual(open, context.Min(_length + open)));
    }
}
