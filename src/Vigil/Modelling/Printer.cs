using System.Globalization;
using System.Text;

namespace Vigil.Modelling;

/// <summary>How tightly C# binds each operator, loosest first.</summary>
internal enum Precedence { Or, Xor, And, Equality, Order, Sum, Product, Unary, Primary }

/// <summary>Writes a tree as the C# that built it, with brackets only where they are needed.</summary>
internal sealed class Printer
{
    /// <summary>A tree that shares its branches can be exponentially long as text.</summary>
    private const int LongestText = 1 << 24;

    private readonly StringBuilder _text = new();

    public Printer Text(string text)
    {
        _text.Append(text);
        return this;
    }

    public Printer Number(long value) => Text(value.ToString(CultureInfo.InvariantCulture));

    public Printer Operand(IntExpr operand, Precedence atLeast = Precedence.Or) =>
        Nested(operand.Print, operand.Precedence < atLeast);

    public Printer Operand(Constraint operand, Precedence atLeast = Precedence.Or) =>
        Nested(operand.Print, operand.Precedence < atLeast);

    /// <summary>Writes <c>name(a, [b, c])</c>. An argument is a node, an array of them, or anything that prints itself.</summary>
    public Printer Call(string name, params object[] arguments) => Text(name).Text("(").List(arguments).Text(")");

    public override string ToString() => _text.Length > LongestText ? _text.ToString(0, LongestText) + "…" : _text.ToString();

    private Printer List(Array items)
    {
        for (int i = 0; i < items.Length; i++)
        {
            if (i > 0) Text(", ");
            _ = items.GetValue(i) switch
            {
                IntExpr expression => Operand(expression),
                Constraint constraint => Operand(constraint),
                Interval interval => interval.Print(this),
                Array array => Text("[").List(array).Text("]"),
                var other => Text(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
            };
        }
        return this;
    }

    private Printer Nested(Action<Printer> print, bool bracketed)
    {
        if (_text.Length > LongestText) return this;
        if (DeepRecursion.StackIsLow) return DeepRecursion.OnFreshStack(print, inner => Nested(inner, bracketed));
        if (bracketed) Text("(");
        print(this);
        return bracketed ? Text(")") : this;
    }
}
