using System.Runtime.InteropServices;

namespace Vigil.Modelling;

/// <summary>Nested sums flattened to <c>Offset + Σ weight · term</c>, where no term is a sum or a constant.</summary>
/// <remarks>A term may appear twice or with weight 0: it still has to be defined.</remarks>
internal sealed class LinearForm
{
    /// <summary>Sums up to this height are walked directly; they are too low to be deep or heavily shared.</summary>
    private const int LowSum = 4;

    public List<(Int128 Weight, IntExpr Term)> Terms { get; } = [];

    public Int128 Offset { get; private set; }

    public void Add(IntExpr expression, Int128 weight)
    {
        switch (expression)
        {
            case IntVar:
                Terms.Add((weight, expression));
                break;
            case Constant constant:
                Offset += weight * constant.Number;
                break;
            case LinearExpr { Lineage.Height: > LowSum } sum:
                AddHigh(sum, weight);
                break;
            case LinearExpr sum:
                for (int i = 0; i < sum.Count; i++) Add(sum[i].Term, sum[i].Weight == 1 ? weight : weight * sum[i].Weight);
                break;
            default:
                Terms.Add((weight, expression));
                break;
        }
    }

    /// <summary>Opens the highest sum first, so a shared one is opened once, when its whole weight is known.</summary>
    private void AddHigh(LinearExpr root, Int128 rootWeight)
    {
        int first = Terms.Count;
        var weights = new Dictionary<LinearExpr, Int128> { [root] = rootWeight };
        var open = new PriorityQueue<LinearExpr, int>([(root, 0)]);
        while (open.TryDequeue(out LinearExpr? sum, out _))
        {
            weights.Remove(sum, out Int128 weight);
            for (int i = sum.Count - 1; i >= 0; i--)
            {
                (long factor, IntExpr term) = sum[i];
                if (term is LinearExpr inner)
                {
                    CollectionsMarshal.GetValueRefOrAddDefault(weights, inner, out bool seen) += weight * factor;
                    if (!seen) open.Enqueue(inner, -inner.Lineage.Height);
                }
                else
                {
                    Add(term, weight * factor);
                }
            }
        }
        // A sum folded from the left is opened from its last term.
        Terms.Reverse(first, Terms.Count - first);
    }
}
