using System.Numerics;

namespace Vigil.Propagators.Lanes;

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
