namespace Vigil.Propagators.Lanes;

/// <summary>At most so many of some different literals are false. It keeps no state, as counting again is as quick.</summary>
internal abstract class LaneCount
{
    /// <summary>The most words that a count may read.</summary>
    public const int MostWords = 32;

    /// <summary>The literals.</summary>
    public abstract IEnumerable<(int Word, ulong Lanes)> Parts { get; }

    /// <summary>Makes the open literals true if no more may be false. If too many are, it makes those true as well.</summary>
    public abstract void Enforce(LaneTruth truth);
}
