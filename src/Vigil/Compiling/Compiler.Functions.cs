using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Elements;
using Vigil.Propagators.Sets;

namespace Vigil.Compiling;

// Equations with a function on one side. Some shapes of argument go straight into the propagator, with no variable of their own.
internal sealed partial class Compiler
{
    /// <summary>The watcher that elements over the same items share.</summary>
    public Dictionary<int[], ItemWatcher?> ItemWatchers { get; } = new(new SameItems<int>());

    /// <summary>f(arguments) = result as one constraint, which can be a child.</summary>
    private Formula Equate(Function function, IntExpr result)
    {
        switch (function)
        {
            case Product or Extremum { Arguments.Length: > 0 } when IsBit(result) && Array.TrueForAll(function.Arguments, IsBit):
                return Gates.Equal(Logic, function is Extremum { IsMax: true },
                    Array.ConvertAll(function.Arguments, IsOne), IsOne(result));
            case Lookup:
                (int index, long first) = IndexOf(function.Arguments[^1]);
                return Elements.Equal(this, VariablesOf(function.Arguments[..^1]), index, first, VariableOf(result));
            case AbsoluteValue when SumOf(function.Arguments[0], null) is { Terms: [var x, var y] } sum
                && sum.Offset == 0 && Int128.Abs(x.Weight) == 1 && x.Weight == -y.Weight:
                return Calculations.Distance(this, x.Variable, y.Variable, VariableOf(result));
            default:
                return Families.Function(this, function, VariablesOf(function.Arguments), VariableOf(result));
        }
    }

    /// <summary>OrZero(f(arguments)) = result as one constraint; null if an argument may be undefined too.</summary>
    private Formula? EquateOrZero(Function function, IntExpr result)
    {
        Context outer = Enter(mustBeDefined: false);
        int[] arguments = VariablesOf(function is Lookup ? function.Arguments[..^1] : function.Arguments);
        (int index, long first) = function is Lookup ? IndexOf(function.Arguments[^1]) : default;
        if (!Leave(outer).IsTrue) return null;

        int z = VariableOf(result);
        if (function is Division division)
            return Calculations.Division(this, division, arguments[0], arguments[1], z, orZero: true);
        if (function is not Lookup) return null;
        return Elements.EqualOrZero(this, arguments, index, first, z) ?? Logic.ConstructiveOr(
            Elements.Equal(this, arguments, index, first, z),
            Logic.And(Logic.Is(z, 0), Logic.Of(Atom.AtMost(index, first - 1))),
            Logic.And(Logic.Is(z, 0), Logic.Of(Atom.AtLeast(index, first + arguments.Length))));
    }

    /// <summary>An index as a variable, and the value of it that stands for 0.</summary>
    private (int Variable, long First) IndexOf(IntExpr index) =>
        index is LinearExpr && SumOf(index, null) is { Terms: [var only] } sum
            && only.Weight == 1 && Int128.Abs(sum.Offset) <= int.MaxValue
            ? (only.Variable, (long)-sum.Offset)
            : (VariableOf(index), 0);

    /// <summary>
    /// Whether the expression is a number, a variable or an indicator that can only be 0 or 1, or is 1 minus that.
    /// </summary>
    private bool IsBit(IntExpr expression) => expression switch
    {
        IntVar or Constant => Gates.IsBit(Store, VariableOf(expression)),
        LinearExpr => Complemented(expression) is IntExpr bit && IsBit(bit),
        _ => expression is Indicator,
    };

    private Formula IsOne(IntExpr bit) => bit switch
    {
        IntVar or Constant => Logic.Is(VariableOf(bit), 1),
        Indicator indicator => Logic.Of(AtomOf(FormulaOf(indicator.Condition))),
        _ => !IsOne(Complemented(bit)!),
    };

    private static IntExpr? Complemented(IntExpr sum) =>
        Difference(sum, null) is { Terms: [var only] } form && only.Weight == -1 && form.Offset == 1 ? only.Term : null;
}
