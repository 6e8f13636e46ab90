using Vigil.Modelling;

namespace Vigil;

/// <summary>A group of variables to branch on, and how. Give it to <see cref="Model.Branch"/>.</summary>
public sealed class SearchPhase
{
    /// <summary>A phase with one value order for all its variables.</summary>
    public SearchPhase(
        IEnumerable<IntExpr> variables, VariableOrder variableOrder = VariableOrder.Input, ValueOrder valueOrder = ValueOrder.Min)
    {
        Expressions = Require.Expressions(variables);
        Order = Require.Defined(variableOrder);
        ValueOrders = [.. Enumerable.Repeat(Require.Defined(valueOrder), Expressions.Length)];
    }

    /// <summary>A phase with a value order for each variable.</summary>
    public SearchPhase(IEnumerable<IntExpr> variables, VariableOrder variableOrder, IEnumerable<ValueOrder> valueOrders)
    {
        Expressions = Require.Expressions(variables);
        Order = Require.Defined(variableOrder);
        ValueOrders = [.. Require.NotNull(valueOrders)];
        Require.Length(ValueOrders.Length, Expressions.Length, nameof(valueOrders));
        for (int i = 0; i < ValueOrders.Length; i++)
        {
            if (i == 0 || ValueOrders[i] != ValueOrders[i - 1]) Require.Defined(ValueOrders[i], nameof(valueOrders));
        }
    }

    /// <summary>Whether solutions that differ only in this phase's variables count as one.</summary>
    /// <remarks>A variable that an ordinary phase names too is not auxiliary.</remarks>
    public bool IsAuxiliary { get; init; }

    internal IntExpr[] Expressions { get; }

    internal VariableOrder Order { get; }

    internal ValueOrder[] ValueOrders { get; }

    /// <summary>The same way of branching, on some of the variables.</summary>
    internal SearchPhase Part(Func<IntExpr, bool> isKept, bool isAuxiliary) =>
        new(Expressions.Where(isKept), Order, ValueOrders.Where((_, i) => isKept(Expressions[i]))) { IsAuxiliary = isAuxiliary };
}
