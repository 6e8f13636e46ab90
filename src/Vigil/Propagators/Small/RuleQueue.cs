using System.Numerics;
using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Small;

/// <summary>Which rules of each batch are due. The batches that have any are served first in, first out.</summary>
internal sealed class RuleQueue
{
    /// <summary>Run 2x has the rules that read any change to x, and run 2x + 1 those that wait for it to be fixed.</summary>
    private readonly Runs<(ulong Rules, int Batch)> _readers;
    private readonly ulong[] _due;
    private readonly int[] _ring;
    private int _head, _tail;

    /// <summary>A queue in which all rules are due.</summary>
    public RuleQueue(Domains domains, RuleBatch[] batches)
    {
        _readers = ReadersOf(domains, batches);
        _due = Array.ConvertAll(batches, batch => Bitset.Between(0, batch.Scopes.Length - 1));
        _ring = [.. Enumerable.Range(0, (int)BitOperations.RoundUpToPowerOf2((uint)batches.Length + 1))];
        _tail = batches.Length;
    }

    public bool IsEmpty => _head == _tail;

    public bool IsRead(int x) => _readers.StartOf(2 * x) < _readers.StartOf((2 * x) + 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int Batch, ulong Rules) Dequeue()
    {
        int batch = _ring.At(_head++ & (_ring.Length - 1));
        (ulong rules, _due.At(batch)) = (_due.At(batch), 0);
        return (batch, rules);
    }

    public void Clear()
    {
        while (!IsEmpty) Dequeue();
    }

    /// <summary>Makes due the rules that read these losses.</summary>
    public void Announce(ReadOnlySpan<Loss> losses, ReadOnlySpan<ulong> values)
    {
        ReadOnlySpan<(ulong Rules, int Batch)> readers = _readers.Items;
        ReadOnlySpan<int> starts = _readers.Starts;
        Span<ulong> due = _due;
        foreach ((int x, _) in losses)
        {
            int isFixed = (values.At(x) & (values.At(x) - 1)) == 0 ? 1 : 0;
            for (int i = starts.At(2 * x), end = starts.At((2 * x) + 1 + isFixed); i < end; i++)
            {
                (ulong rules, int batch) = readers.At(i);
                if (due.At(batch) == 0) _ring.At(_tail++ & (_ring.Length - 1)) = batch;
                due.At(batch) |= rules;
            }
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
