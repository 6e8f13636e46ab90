using Vigil.Kernel;

namespace Vigil.Propagators.Small;

/// <summary>Which rules of each batch are due. The batches that have any are served first in, first out.</summary>
internal sealed class RuleQueue
{
    /// <summary>Run 2x has the rules that read any change to x, and run 2x + 1 those that wait for it to be fixed.</summary>
    private readonly Runs<(ulong Rules, int Batch)> _readers;
    private MaskQueue _due;

    /// <summary>A queue in which all rules are due.</summary>
    public RuleQueue(Domains domains, RuleBatch[] batches)
    {
        (_readers, _due) = (ReadersOf(domains, batches), new MaskQueue(batches.Length));
        foreach ((int index, RuleBatch batch) in batches.Index()) _due.Add(index, Bitset.Between(0, batch.Scopes.Length - 1));
    }

    public bool IsEmpty => _due.IsEmpty;

    public bool IsRead(int x) => _readers.StartOf(2 * x) < _readers.StartOf((2 * x) + 2);

    public (int Batch, ulong Rules) Take() => _due.Take();

    public void Clear() => _due.Clear();

    /// <summary>Makes due the rules that read these losses.</summary>
    public void Announce(ReadOnlySpan<Loss> losses, ReadOnlySpan<ulong> values)
    {
        ReadOnlySpan<(ulong Rules, int Batch)> readers = _readers.Items;
        ReadOnlySpan<int> starts = _readers.Starts;
        foreach ((int x, _) in losses)
        {
            int isFixed = (values.At(x) & (values.At(x) - 1)) == 0 ? 1 : 0;
            for (int i = starts.At(2 * x), end = starts.At((2 * x) + 1 + isFixed); i < end; i++)
                _due.Add(readers.At(i).Batch, readers.At(i).Rules);
        }
    }

    private static Runs<(ulong Rules, int Batch)> ReadersOf(Domains domains, RuleBatch[] batches)
    {
        ulong[] rulesOf = new ulong[domains.VariableCount];
        return Runs<(ulong, int)>.Gather(2 * domains.VariableCount, runs =>
        {
            foreach ((int index, RuleBatch batch) in batches.Index())
            {
                foreach ((int rule, int[] scope) in batch.Scopes.Index())
                {
                    foreach (int x in scope) rulesOf[x] |= 1UL << rule;
                }
                foreach (int x in batch.Scopes.SelectMany(scope => scope))
                {
                    int run = (2 * x) + (batch.WaitsForValues ? 1 : 0);
                    if (rulesOf[x] != 0 && !domains.IsFixed(x)) runs.Add(run, (rulesOf[x], index));
                    rulesOf[x] = 0;
                }
            }
        });
    }
}
