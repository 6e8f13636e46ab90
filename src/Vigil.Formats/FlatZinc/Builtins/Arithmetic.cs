using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The functions whose meaning in MiniZinc is not quite the library's.</summary>
internal static class Arithmetic
{
    /// <summary>For a negative exponent, the power is <c>1 div pow(basis, -exponent)</c>.</summary>
    public static Constraint Power(CallArguments a)
    {
        (IntExpr basis, IntExpr exponent, IntExpr result) = (a.Int(0), a.Int(1), a.Int(2));
        Constraint exact = Pow(basis, exponent) == result;
        return a.Domain(1).Min >= 0 ? exact : exact | And(exponent < 0, !basis.In(ValueSet.Range(-1, 1)), result == 0);
    }

    /// <summary>The index, the items and the result are the arguments from position <paramref name="index"/> on.</summary>
    /// <param name="a">The arguments.</param>
    /// <param name="index">The position of the index.</param>
    /// <param name="first">The index of the first item.</param>
    public static Constraint Element(CallArguments a, int index, long first)
    {
        (IntExpr at, IntExpr[] items, IntExpr result) = (a.Int(index), a.Ints(index + 1), a.Int(index + 2));
        if (first < 0 || first > items.Length) return Constraints.Element(items, at - first) == result;

        // Unused items in front are cheaper than a shifted copy of the index.
        Constraint lookup = Constraints.Element([.. items[..(int)first], .. items], at) == result;
        return a.Domain(index).Min >= first ? lookup : at >= first & lookup;
    }
}
