namespace Vigil;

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

    /// <summary>The variable of the last decision if a failure has left it unfixed, otherwise the first.</summary>
    LastConflict,

    /// <summary>The one whose constraints have failed most.</summary>
    /// <remarks>Depth-first search counts only the constraints that have another unfixed variable.</remarks>
    WeightedDegree,

    /// <summary>The one with the smallest width for its <see cref="WeightedDegree"/> (dom/wdeg).</summary>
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
