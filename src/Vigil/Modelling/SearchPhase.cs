using Vigil.Modelling;

namespace Vigil;

/// <summary>A group of variables to branch on, and how. Give it to <see cref="Model.Branch"/>.</summary>
public sealed class SearchPhase
{
    /// <summary>A phase with one value order for all its variables.</summary>
    public SearchPhase(
        IEnumerable<IntExpr> variables, VariableOrder order = VariableOrder.Input, ValueOrder values = ValueOrder.Min)
    {
        Expressions = Require.Expressions(variables);
        Order = order;
        ValueOrders = [.. Enumerable.Repeat(values, Expressions.Length)];
    }

    /// <summary>A phase with a value order for each variable.</summary>
    public SearchPhase(IEnumerable<IntExpr> variables, VariableOrder order, IEnumerable<ValueOrder> values)
    {
        Expressions = Require.Expressions(variables);
        Order = order;
        ValueOrders = [.. Require.NotNull(values)];
        Require.Length(ValueOrders.Length, Expressions.Length, nameof(values));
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

/// <summary>Which unfixed variable of a phase is branched on next. Ties go to the first.</summary>
public enum VariableOrder
{
    /// <summary>The first.</summary>
    Input,

    /// <summary>The one with the smallest distance between its bounds.</summary>
    SmallestWidth,

    /// <summary>The one with the largest distance between its bounds.</summary>
    LargestWidth,

    /// <summary>The one with the smallest share of its declared width left.</summary>
    SmallestWidthRatio,

    /// <summary>The variable of the last failed decision while it is unfixed, otherwise the first.</summary>
    LastConflict,

    /// <summary>The one whose constraints have failed most.</summary>
    WeightedDegree,

    /// <summary>The one with the smallest width for the failures of its constraints (dom/wdeg).</summary>
    WidthOverWeightedDegree,

    /// <summary>The one with the fewest values left (first fail).</summary>
    SmallestDomain,

    /// <summary>The one with the most values left.</summary>
    LargestDomain,

    /// <summary>The one with the smallest lower bound.</summary>
    SmallestMin,

    /// <summary>The one with the largest upper bound.</summary>
    LargestMax,

    /// <summary>The one with the largest distance between its two smallest values.</summary>
    MaxRegret,

    /// <summary>The one in the most constraints.</summary>
    LargestDegree,

    /// <summary>The one with the fewest values left, and of those the one in the most constraints.</summary>
    SmallestDomainThenDegree,

    /// <summary>The one with the fewest values left for the failures of its constraints.</summary>
    DomainOverWeightedDegree,
}

/// <summary>Which values a variable tries first.</summary>
public enum ValueOrder
{
    /// <summary>The smallest.</summary>
    Min,

    /// <summary>The largest.</summary>
    Max,

    /// <summary>A random one, from the seed.</summary>
    Random,

    /// <summary>The one nearest the mean of the bounds; of two, the smaller.</summary>
    Middle,

    /// <summary>The middle one in rank; of two, the smaller.</summary>
    Median,

    /// <summary>Those up to the mean of the bounds.</summary>
    LowerHalf,

    /// <summary>Those above the mean of the bounds.</summary>
    UpperHalf,

    /// <summary>Either half, at random.</summary>
    RandomHalf,

    /// <summary>Those below the first gap, or the lower half if there is no gap.</summary>
    FirstRange,

    /// <summary>All but the smallest.</summary>
    NotMin,

    /// <summary>All but the largest.</summary>
    NotMax,

    /// <summary>All but the median.</summary>
    NotMedian,

    /// <summary>All but a random one.</summary>
    NotRandom,
}
