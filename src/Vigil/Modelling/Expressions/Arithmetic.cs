namespace Vigil.Modelling;

internal sealed class AbsoluteValue(IntExpr operand) : Function([operand], operand.Magnitude)
{
    public override Int128? Apply(ReadOnlySpan<long> values) => Math.Abs(values[0]);

    internal override void Print(Printer printer) => printer.Call("Abs", Arguments[0]);
}

internal sealed class Product(IntExpr left, IntExpr right) : Function([left, right], left.Magnitude * right.Magnitude)
{
    internal override Precedence Precedence => Precedence.Product;

    public override Int128? Apply(ReadOnlySpan<long> values) => Math.BigMul(values[0], values[1]);

    internal override void Print(Printer printer) =>
        printer.Operand(Arguments[0], Precedence.Product).Text(" * ").Operand(Arguments[1], Precedence.Unary);
}

/// <summary>Either result of a division that rounds down if <see cref="Floor"/>, and otherwise towards zero.</summary>
internal abstract class Division(IntExpr dividend, IntExpr divisor, bool floor, double magnitude)
    : Function([dividend, divisor], magnitude)
{
    public bool Floor { get; } = floor;

    internal sealed override Precedence Precedence => Floor ? Precedence.Primary : Precedence.Product;

    protected (long Quotient, long Remainder)? Divide(long a, long b)
    {
        if (b == 0) return null;
        (long quotient, long remainder) = Math.DivRem(a, b);
        return Floor && remainder != 0 && (remainder < 0) != (b < 0) ? (quotient - 1, remainder + b) : (quotient, remainder);
    }

    protected void Print(Printer printer, string floorName, string symbol) => _ = Floor
        ? printer.Call(floorName, Arguments[0], Arguments[1])
        : printer.Operand(Arguments[0], Precedence.Product).Text(symbol).Operand(Arguments[1], Precedence.Unary);
}

internal sealed class Quotient(IntExpr dividend, IntExpr divisor, bool floor)
    : Division(dividend, divisor, floor, dividend.Magnitude)
{
    public override Int128? Apply(ReadOnlySpan<long> values) => Divide(values[0], values[1])?.Quotient;

    internal override void Print(Printer printer) => Print(printer, "FloorDiv", " / ");
}

internal sealed class Remainder(IntExpr dividend, IntExpr divisor, bool floor)
    : Division(dividend, divisor, floor, divisor.Magnitude)
{
    public override Int128? Apply(ReadOnlySpan<long> values) => Divide(values[0], values[1])?.Remainder;

    internal override void Print(Printer printer) => Print(printer, "FloorMod", " % ");
}

/// <summary>The exact power, undefined where it is not an integer. 0⁰ is 1.</summary>
internal sealed class Power(IntExpr basis, IntExpr exponent)
    : Function([basis, exponent], Math.Pow(basis.Magnitude, exponent.Magnitude))
{
    public override Int128? Apply(ReadOnlySpan<long> values)
    {
        long a = values[0], n = values[1];
        if (a is 1 or -1) return n % 2 == 0 ? 1 : a;
        if (n < 0) return null;
        if (a == 0) return n == 0 ? 1 : 0;
        // A power that is not storable can only be tested for equality, so any value past the limit stands for it.
        Int128 result = 1;
        for (; n > 0 && Int128.Abs(result) <= ValueSet.MaxMagnitude; n--) result *= a;
        return result;
    }

    internal override void Print(Printer printer) => printer.Call("Pow", Arguments[0], Arguments[1]);
}
