using System.Numerics;

namespace Vigil.Propagators.Lanes;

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
