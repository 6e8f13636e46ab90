namespace Vigil;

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
