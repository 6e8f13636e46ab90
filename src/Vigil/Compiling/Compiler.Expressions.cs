using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Modelling;

namespace Vigil.Compiling;

// Expressions: each gets a variable, and a partial one also a condition for being defined.
internal sealed partial class Compiler
{
    private readonly Dictionary<IntExpr, (int Variable, Formula Defined)> _flattened = [];

    /// <summary>The conditions for being defined, of the expressions met in all the open contexts.</summary>
    private readonly List<Formula> _conditions = [];

    /// <summary>Whether the expressions of the innermost context must be defined in every solution.</summary>
    private bool _mustBeDefined;

    /// <summary>
    /// Whether the global constraint being compiled goes straight to the root, where it is neither negated nor nested.
    /// </summary>
    public bool IsPosting => _mustBeDefined;

    /// <summary>
    /// The variable of an expression outside any constraint. If it may be undefined, its value there is arbitrary.
    /// </summary>
    public int StandaloneVariableOf(IntExpr expression, bool mustBeDefined)
    {
        if (expression is IntVar variable) return VariableOf(variable);
        (int x, Formula defined) = Isolated(expression, mustBeDefined);
        if (mustBeDefined) Post(defined);
        return x;
    }

    /// <summary>A new variable that is f(arguments) where that is defined, and the condition for it.</summary>
    public (int Variable, Formula Defined) ValueOf(Function function, int[] arguments)
    {
        Formula defined = FunctionDomains.Definedness(this, function, arguments);
        if (defined.IsFalse) return (Domains.Zero, defined);
        if (!defined.IsTrue)
        {
            // Where the function is undefined, a harmless last argument stands in.
            int safe = Choice(defined, arguments[^1], Store.Constant(FunctionDomains.HarmlessArgument(function)));
            arguments = [.. arguments[..^1], safe];
        }
        return (TotalValueOf(function, arguments), defined);
    }

    private int VariableOf(IntExpr expression)
    {
        if (expression is IntVar variable) return VariableOf(variable);
        if (expression is Constant constant) return Store.Constant(constant.Number);
        if (DeepRecursion.StackIsLow) return DeepRecursion.OnFreshStack(expression, VariableOf);

        if (!_flattened.TryGetValue(expression, out (int Variable, Formula Defined) known))
        {
            Context outer = Enter(_mustBeDefined);
            int x = Flatten(expression);
            Formula defined = Leave(outer);
            _flattened[expression] = known =
                (x, defined is AtomFormula || expression.Lineage.Height <= HighestCopied ? defined : Logic.Of(AtomOf(defined)));
        }
        if (!known.Defined.IsTrue) _conditions.Add(known.Defined);
        return known.Variable;
    }

    private int[] VariablesOf(IntExpr[] expressions) => Array.ConvertAll(expressions, VariableOf);

    private int Flatten(IntExpr expression)
    {
        switch (expression)
        {
            case LinearExpr sum:
                return Sums.VariableOf(this, SumOf(sum, null));
            case Indicator indicator:
                return BooleanOf(FormulaOf(indicator.Condition));
            case Function function when _mustBeDefined:
                return TotalValueOf(function, VariablesOf(function.Arguments));
            case Function function:
                (int result, Formula hasResult) = ValueOf(function, VariablesOf(function.Arguments));
                _conditions.Add(hasResult);
                return result;
            case ZeroIfUndefined guarded:
                (int operand, Formula hasValue) = Isolated(guarded.Operand, mustBeDefined: false);
                return Choice(hasValue, operand, Domains.Zero);
            case Conditional conditional:
                Formula condition = Logic.Of(AtomOf(FormulaOf(conditional.Condition)));
                (int whenTrue, Formula trueIsDefined) = Isolated(conditional.WhenTrue, mustBeDefined: false);
                (int whenFalse, Formula falseIsDefined) = Isolated(conditional.WhenFalse, mustBeDefined: false);
                _conditions.Add(Logic.And(Logic.Implies(condition, trueIsDefined), Logic.Or(condition, falseIsDefined)));
                return Choice(condition, whenTrue, whenFalse);
            default:
                throw new UnreachableException();
        }
    }

    /// <summary>A new variable that is f(arguments). The function is made to be defined in every solution.</summary>
    private int TotalValueOf(Function function, int[] arguments)
    {
        Post(FunctionDomains.Definedness(this, function, arguments));
        if (HasFailed) return Domains.Zero;
        (long min, long max) = FunctionDomains.Range(Store, function, arguments);
        int result = Store.NewVariable(min, max);
        Post(Families.Function(this, function, arguments, result));
        return result;
    }

    /// <summary>A variable that is the first if the condition holds, and else the second.</summary>
    private int Choice(Formula condition, int whenTrue, int whenFalse)
    {
        if (condition.IsTrue || condition.IsFalse) return condition.IsTrue ? whenTrue : whenFalse;
        return TotalValueOf(new Lookup([0, 0], 0), [whenFalse, whenTrue, BooleanOf(condition)]);
    }

    private (int Variable, Formula Defined) Isolated(IntExpr expression, bool mustBeDefined)
    {
        Context outer = Enter(mustBeDefined);
        return (VariableOf(expression), Leave(outer));
    }

    private Context Enter(bool mustBeDefined)
    {
        var outer = new Context(_conditions.Count, _mustBeDefined);
        _mustBeDefined = mustBeDefined;
        return outer;
    }

    /// <summary>Closes a context, and gives the condition for all its expressions to be defined.</summary>
    private Formula Leave(Context outer)
    {
        _mustBeDefined = outer.MustBeDefined;
        if (_conditions.Count == outer.Conditions) return Logic.True;
        Formula defined = Logic.And([.. _conditions[outer.Conditions..]]);
        _conditions.RemoveRange(outer.Conditions, _conditions.Count - outer.Conditions);
        return defined;
    }

    private readonly record struct Context(int Conditions, bool MustBeDefined);
}
