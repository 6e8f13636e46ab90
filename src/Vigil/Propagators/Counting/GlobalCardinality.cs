using System.Numerics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Counting;

/// <summary>
/// counts[j] of the items equal values[j], for sorted, different values. Domain consistent on the items, given the bounds of the
/// counts, by flow (Régin 1996). The counts are bounded by tallying the domains, or exactly by further flows (Quimper et al.
/// 2004).
/// </summary>
/// <remarks>
/// Each value is a bin, and one last bin stands for all other values. A hint is the place of an item, or the complement of a
/// count's.
/// </remarks>
internal sealed partial class GlobalCardinality(Store store, int[] items, long[] values, int[] counts, bool boundsCountsByFlow)
    : Propagator(store, Cost.Heavy), IDisentailable
{
    private readonly ValueWindow[] _windows = ValueWindow.Cover(values);
    private readonly Flow _flow = new(items.Length, values.Length + 1);
    private readonly ulong[] _options = new ulong[Bitset.WordsFor(values.Length + 2)];
    private readonly (int Sure, int Possible)[] _tallies = new (int, int)[values.Length + 1];

    /// <summary>Whether the network is as pruning left it, so that the same domains need no more work.</summary>
    private bool _isPruned;

    public override IEnumerable<int> Variables => items.Concat(counts);

    private int Others => values.Length;

    public override bool Activate(Store store)
    {
        store.Subscribe(this, items, Change.Any);
        store.Subscribe(this, counts, Change.Bounds);
        _isPruned = false;
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        if (!Read(store) && _isPruned) return true;
        _isPruned = false;
        if (_flow.Repair() != Shortage.None) return store.Fail();
        _flow.DeleteUnusableOptions();
        _isPruned = PruneItems(store) && PruneCounts(store);
        return _isPruned;
    }

    public bool IsDisentailed(Domains domains)
    {
        _isPruned = false;
        Read(domains);
        return _flow.Repair() != Shortage.None;
    }

    /// <summary>The set is a flow. If a count has a hole just there, it is the trivial one.</summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (IsDisentailed(domains)) return false;
        for (int bin = 0; bin < Others; bin++)
        {
            if (!domains.Contains(counts[bin], _flow.LoadOf(bin))) return set.TryAddUnfixed(domains, [counts[bin]]);
        }
        for (int bin = 0; bin < Others; bin++) set.Add(Atom.Equal(counts[bin], _flow.LoadOf(bin)));
        for (int i = 0; i < items.Length; i++)
            set.Add(Atom.Equal(items[i], _flow.BinOf(i) == Others ? OtherValue(domains, items[i]) : values[_flow.BinOf(i)]));
        return true;
    }

    private long OtherValue(Domains domains, int x)
    {
        long value = domains.Min(x);
        while (values.AsSpan().BinarySearch(value) >= 0) value = domains.Next(x, value + 1);
        return value;
    }

    /// <summary>Copies the domains into the network, and tells whether that changed it.</summary>
    private bool Read(Domains domains)
    {
        bool hasChanged = false;
        for (int i = 0; i < items.Length; i++)
        {
            Array.Clear(_options);
            long unlisted = domains.Count(items[i]);
            foreach (ValueWindow window in _windows) unlisted -= AddOptions(_options, window, window.In(domains, items[i]));
            if (unlisted > 0) _options.Include(Others);
            if (_flow.Options[i].SequenceEqual(_options)) continue;
            _options.CopyTo(_flow.Options[i]);
            hasChanged = true;
        }
        for (int bin = 0; bin < Others; bin++) hasChanged |= SetBounds(bin, domains.Min(counts[bin]), domains.Max(counts[bin]));
        SetBounds(Others, 0, items.Length);
        return hasChanged;
    }

    private static int AddOptions(Span<ulong> options, ValueWindow window, ulong present)
    {
        for (ulong bits = present; bits != 0; bits &= bits - 1) options.Include(window.RankOfLowest(bits));
        return BitOperations.PopCount(present);
    }

    private bool SetBounds(int bin, long min, long max)
    {
        (int, int) old = (_flow.Lower[bin], _flow.Upper[bin]);
        (_flow.Lower[bin], _flow.Upper[bin]) =
            ((int)Math.Clamp(min, 0, items.Length + 1), (int)Math.Clamp(max, -1, items.Length));
        return old != (_flow.Lower[bin], _flow.Upper[bin]);
    }

    private bool PruneItems(Store store)
    {
        for (int i = 0; i < items.Length; i++)
        {
            Span<ulong> options = _flow.Options[i];
            int x = items[i];
            if (store.Count(x) == 1 && options.Size() == 1) continue;
            long unlisted = store.Count(x);
            foreach (ValueWindow window in _windows)
            {
                for (ulong bits = window.In(store, x); bits != 0; bits &= bits - 1, unlisted--)
                {
                    if (!options.Has(window.RankOfLowest(bits)) && !store.Remove(x, window.Origin + Bitset.Lowest(bits), i))
                        return false;
                }
            }
            if (unlisted > 0 && !options.Has(Others) && !store.Confine(x, values, i, out _)) return false;
        }
        return true;
    }

    private bool PruneCounts(Store store)
    {
        Array.Clear(_tallies);
        for (int i = 0; i < items.Length; i++)
        {
            foreach (int bin in _flow.Options[i].Members()) _tallies[bin].Possible++;
            if (_flow.Options[i].Size() == 1) _tallies[_flow.BinOf(i)].Sure++;
        }
        for (int bin = 0; bin < Others; bin++)
        {
            int min = Math.Max(_flow.Lower[bin], _tallies[bin].Sure), max = Math.Min(_flow.Upper[bin], _tallies[bin].Possible);
            if (boundsCountsByFlow && !store.IsInterrupted) (max, min) = (_flow.Fill(bin, max), _flow.Drain(bin, min));
            SetBounds(bin, min, max);
            if (!store.SetMin(counts[bin], min, ~bin) || !store.SetMax(counts[bin], max, ~bin)) return false;
        }
        return true;
    }
}
