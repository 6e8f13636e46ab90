using System.Numerics;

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

/// <summary>One count whose literals lie side by side.</summary>
internal sealed class RowCount((int Word, ulong Lanes)[] parts, int slack) : LaneCount
{
    public override IEnumerable<(int Word, ulong Lanes)> Parts => parts;

    public override void Enforce(LaneTruth truth)
    {
        int falses = 0;
        foreach ((int word, ulong lanes) in parts) falses += BitOperations.PopCount(truth.Falses(word) & lanes);
        if (falses < slack) return;
        ulong excused = falses == slack ? ~0UL : 0;
        foreach ((int word, ulong lanes) in parts) truth.MakeTrue(word, lanes & ~(truth.Falses(word) & excused));
    }
}

/// <summary>Up to 64 counts of the same shape, one in each lane. Five words hold their counters, a binary digit each.</summary>
internal sealed class ColumnCounts(TurnedWord[] words, int slack, ulong lanes) : LaneCount
{
    public override IEnumerable<(int Word, ulong Lanes)> Parts =>
        words.Select(view => (view.Word, BitOperations.RotateLeft(lanes, view.Turn)));

    public override void Enforce(LaneTruth truth)
    {
        // A counter starts at 31 - slack. So it is full when no more may be false, and overflows with one too many.
        ulong ones = Start(0), twos = Start(1), fours = Start(2), eights = Start(3), sixteens = Start(4), broken = 0, open = 0;
        foreach (TurnedWord view in words)
        {
            ulong carry = truth.Falses(view);
            open |= ~(carry | truth.Trues(view));
            (ones, carry) = (ones ^ carry, ones & carry);
            (twos, carry) = (twos ^ carry, twos & carry);
            (fours, carry) = (fours ^ carry, fours & carry);
            (eights, carry) = (eights ^ carry, eights & carry);
            (sixteens, broken) = (sixteens ^ carry, broken | (sixteens & carry));
        }
        broken &= lanes;
        ulong full = ones & twos & fours & eights & sixteens & open & lanes;
        if ((full | broken) == 0) return;
        foreach (TurnedWord view in words) truth.MakeTrue(view, (full & ~truth.Falses(view)) | broken);
    }

    private ulong Start(int digit) => (ulong)((slack >> digit) & 1) - 1;
}
