using Vigil.Formats.Text;
using static Vigil.Constraints;

namespace Vigil.Formats.Minion;

/// <summary><c>frameupdate(source, target, skippedInSource, skippedInTarget, blockSize)</c>, as connectives.</summary>
/// <remarks>Both lists are cut into blocks, numbered from 1. The blocks that are not skipped are equal, pair by pair.</remarks>
internal static class FrameUpdate
{
    public static Constraint Read(ConstraintReader read)
    {
        (List<IntExpr> source, List<IntExpr> target) = read.TwoLists();
        (List<IntExpr> sourceSkips, List<IntExpr> targetSkips, long blockSize) = (read.List(), read.List(), read.Number());
        if (blockSize < 1 || source.Count % blockSize != 0)
            throw read.Error($"{source.Count} items make no blocks of size {blockSize}.");
        if (source.Count * (1L + sourceSkips.Count + targetSkips.Count) > InputLimits.Items)
            throw read.Error($"The items times the skipped blocks are more than the limit of {InputLimits.Items}.");

        Block[] from = Blocks(source, sourceSkips, blockSize), to = Blocks(target, targetSkips, blockSize);
        List<Constraint> parts = [ValidSkips(sourceSkips, source.Count), ValidSkips(targetSkips, target.Count)];
        for (int i = 0; i < from.Length; i++)
        {
            for (int j = Math.Max(0, i - sourceSkips.Count); j <= Math.Min(to.Length - 1, i + targetSkips.Count); j++)
            {
                Constraint equal = And(from[i].Items.Zip(to[j].Items, (x, y) => x == y));
                parts.Add(Or(from[i].IsSkipped, to[j].IsSkipped, from[i].Rank != to[j].Rank, equal));
            }
        }
        return And(parts);
    }

    /// <summary>As in Minion, a skip may be as large as the number of items. Past the last block it skips nothing.</summary>
    private static Constraint ValidSkips(List<IntExpr> skips, int items) =>
        AllDifferent(skips, Consistency.Value) & And(skips.Select(skip => skip.In(ValueSet.Range(1, items))));

    private static Block[] Blocks(List<IntExpr> items, List<IntExpr> skips, long size) =>
    [
        .. items.Chunk((int)Math.Min(size, int.MaxValue)).Select((block, before) =>
            new Block(block, Or(skips.Select(skip => skip == before + 1)), before - Count(skips.Select(skip => skip <= before)))),
    ];

    /// <summary>A block's rank is the number of blocks before it that are not skipped.</summary>
    private sealed record Block(IntExpr[] Items, Constraint IsSkipped, IntExpr Rank);
}
