using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Tables;

/// <summary>
/// The variables are none of some different rows of plain values. Domain consistent: a value goes when its live rows are as many
/// as the other variables' combinations (Verhaeghe, Lecoutre and Schaus 2017), in values × rows / 64 steps at worst.
/// </summary>
internal sealed class NegativeTable(Store store, int[] items, Column[] columns, int rows)
    : TablePropagator(store, items, columns, rows), IDisentailable
{
    /// <summary>
    /// The size of each domain, and the combinations from each place on. Any number above the rows' is cut off there.
    /// </summary>
    private readonly long[] _sizes = new long[items.Length], _combinationsFrom = new long[items.Length + 1];
    private readonly ulong[] _withValue = new ulong[Bitset.WordsFor(rows)];

    public override bool Propagate(Store store)
    {
        for (int place = 0; place < Items.Length; place++) Update(store, place);
        int live = Live.Count(store);
        if (live == 0) return store.Sleep(this);

        CountCombinations(store);
        long before = 1;
        for (int place = 0; place < Items.Length; before = Capped(before * _sizes[place++]))
        {
            long others = before * _combinationsFrom[place + 1];
            if (others <= live && !RemoveForbidden(store, place, others)) return false;
        }
        return true;
    }

    public bool IsDisentailed(Domains domains)
    {
        CountCombinations(domains);
        if (_combinationsFrom[0] > RowCount) return false;
        FindValidRows(domains);
        return Rows.Size() == _combinationsFrom[0];
    }

    /// <summary>Chooses, column by column, a value that leaves fewer rows than combinations.</summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        CountCombinations(domains);
        FindValidRows(domains);
        if (Rows.Size() == _combinationsFrom[0]) return false;
        for (int place = 0; place < Items.Length; place++)
        {
            foreach (long value in domains.Values(Items[place]))
            {
                int rank = Columns[place].Values.AsSpan().BinarySearch(value);
                if (rank < 0) return set.Add(Atom.Equal(Items[place], value));
                RowSet support = Columns[place].Supports[rank];
                if (support.CountIn(Rows) == _combinationsFrom[place + 1]) continue;

                set.Add(Atom.Equal(Items[place], value));
                Array.Clear(_withValue);
                support.AddTo(_withValue);
                Rows.IntersectWith(_withValue);
                break;
            }
        }
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        why.AddDomains(Items.AsSpan(0, hint));
        why.AddDomains(Items.AsSpan(hint + 1));
    }

    private bool RemoveForbidden(Store store, int place, long combinations)
    {
        Live.CopyTo(store, Rows);
        foreach (ValueWindow window in Columns[place].Windows)
        {
            for (ulong values = window.In(store, Items[place]); values != 0; values &= values - 1)
            {
                bool isForbidden = Columns[place].Supports[window.RankOfLowest(values)].CountIn(Rows) == combinations;
                if (isForbidden && !store.Remove(Items[place], window.Origin + Bitset.Lowest(values), place)) return false;
            }
        }
        return true;
    }

    private void CountCombinations(Domains domains)
    {
        _combinationsFrom[^1] = 1;
        for (int place = Items.Length - 1; place >= 0; place--)
        {
            _sizes[place] = Capped(domains.Count(Items[place]));
            _combinationsFrom[place] = Capped(_sizes[place] * _combinationsFrom[place + 1]);
        }
    }

    private long Capped(long count) => Math.Min(count, RowCount + 1L);
}
