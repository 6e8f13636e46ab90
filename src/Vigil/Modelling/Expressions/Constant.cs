namespace Vigil.Modelling;

internal sealed class Constant(long number) : IntExpr(default, Math.Max(1, Math.Abs(number)))
{
    public long Number { get; } = number;

    internal override Precedence Precedence => Number < 0 ? Precedence.Unary : Precedence.Primary;

    internal override Int128? Value(Evaluator evaluator) => Number;

    internal override void Print(Printer printer) => printer.Number(Number);
}
