namespace Vigil.Modelling;

/// <summary>A weighted sum of other expressions. <see cref="LinearForm"/> flattens nested ones.</summary>
internal abstract class LinearExpr : IntExpr
{
    /// <summary>Leaves room in 128 bits to subtract one sum from another, and to reason about the result.</summary>
    private const double LargestSum = 3e37;

    protected LinearExpr(Lineage lineage, double magnitude) : base(lineage, magnitude)
    {
        if (magnitude > LargestSum)
            throw new ArgumentOutOfRangeException(null, "The sum can exceed 3e37. Narrow its variables' domains.");
    }

    public abstract int Count { get; }

    public abstract (long Weight, IntExpr Term) this[int index] { get; }

    internal sealed override Int128? Value(Evaluator evaluator)
    {
        var form = new LinearForm();
        form.Add(this, 1);
        Int128? total = form.Offset;
        foreach ((Int128 weight, IntExpr term) in form.Terms) total += weight * evaluator.Value(term);
        return total;
    }
}

/// <summary>
/// <c>left + right</c> or <c>left - right</c>. It shares its operands, so folding a long sum takes linear time.
/// </summary>
internal sealed class Addition(IntExpr left, IntExpr right, bool subtract)
    : LinearExpr(Lineage.Of(left, right), left.Magnitude + right.Magnitude)
{
    public override int Count => 2;

    internal override Precedence Precedence => Precedence.Sum;

    public override (long Weight, IntExpr Term) this[int index] => index == 0 ? (1, left) : (subtract ? -1 : 1, right);

    internal override void Print(Printer printer) =>
        printer.Operand(left, Precedence.Sum).Text(subtract ? " - " : " + ").Operand(right, Precedence.Product);
}

internal enum ScalingForm { FactorFirst, FactorLast, Minus }

/// <summary>An expression times a constant.</summary>
internal sealed class Scaling(IntExpr term, long factor, ScalingForm form)
    : LinearExpr(Lineage.Of([term]), term.Magnitude * Math.Max(1, Math.Abs(factor)))
{
    public override int Count => 1;

    internal override Precedence Precedence => form == ScalingForm.Minus ? Precedence.Unary : Precedence.Product;

    public override (long Weight, IntExpr Term) this[int index] => (factor, term);

    internal override void Print(Printer printer) => _ = form switch
    {
        ScalingForm.FactorFirst => printer.Number(factor).Text(" * ").Operand(term, Precedence.Unary),
        ScalingForm.FactorLast => printer.Operand(term, Precedence.Product).Text(" * ").Number(factor),
        _ => printer.Text("-").Operand(term, Precedence.Primary),
    };
}

/// <summary>A sum of many terms, each with weight 1 if there are no weights.</summary>
internal sealed class WeightedSum(long[]? weights, IntExpr[] terms) : LinearExpr(Lineage.Of(terms), Bound(weights, terms))
{
    public override int Count => terms.Length;

    public override (long Weight, IntExpr Term) this[int index] => (weights?[index] ?? 1, terms[index]);

    internal override void Print(Printer printer) => printer.Call("Sum", weights is null ? [.. terms] : [weights, terms]);

    private static double Bound(long[]? weights, IntExpr[] terms)
    {
        double bound = 0;
        for (int i = 0; i < terms.Length; i++) bound += terms[i].Magnitude * Math.Max(1, Math.Abs(weights?[i] ?? 1));
        return Math.Max(1, bound);
    }
}
