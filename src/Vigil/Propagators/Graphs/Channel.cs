using Vigil.Kernel;

namespace Vigil.Propagators.Graphs;

/// <summary>
/// left[i] = j ⇔ right[j] = i, where all values are indices. Each removal is mirrored once, and each reason is one atom. It is
/// domain consistent beside a domain consistent all-different on one side. The generator is complete: it finds a perfect
/// matching.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="items">The left variables, then as many right ones.</param>
/// <param name="leftFirst">The index of the first left variable.</param>
/// <param name="rightFirst">The index of the first right variable.</param>
internal sealed class Channel(Store store, int[] items, long leftFirst, long rightFirst) : Propagator(store)
{
    private const int None = -1;

    private readonly int _count = items.Length / 2, _words = Bitset.WordsFor(items.Length / 2);

    /// <summary>For each item, cells with the values whose removal has been mirrored.</summary>
    private readonly int _mirrored = store.NewCell(0, items.Length * Bitset.WordsFor(items.Length / 2));

    // The generator's matching, and its search for an alternating path.
    private readonly int[] _partner = [.. items.Select(_ => None)];
    private readonly int[] _cameFrom = new int[items.Length], _queue = new int[items.Length];

    public override IEnumerable<int> Variables => items;

    public override bool Activate(Store store)
    {
        for (int item = 0; item < items.Length; item++) store.Subscribe(this, items[item], Change.Any, item);
        for (int item = 0; item < items.Length; item++)
        {
            if (!Wake(store, item)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        int x = items[tag], opposite = tag < _count ? _count : 0;
        long origin = IndexOf(opposite), index = IndexOf(tag);
        if (store.IsFixed(x))
        {
            int partner = opposite + (int)(store.Min(x) - origin);
            if (!store.Assign(items[partner], index, partner)) return false;
        }
        for (int w = 0, cell = _mirrored + (tag * _words); w < _words; w++, cell++)
        {
            ulong gone = ~store.Window(x, origin + (64L * w)) & Bitset.Between(0, _count - 1 - (64L * w));
            ulong fresh = gone & ~(ulong)store.Cell(cell);
            if (fresh != 0) store.SetCell(cell, (long)gone);
            for (; fresh != 0; fresh &= fresh - 1)
            {
                int other = opposite + (64 * w) + Bitset.Lowest(fresh);
                if (!store.Remove(items[other], index, other)) return false;
            }
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        for (int left = 0; left < _count; left++)
        {
            if (_partner[left] != None && !CanPair(domains, left, _partner[left]))
                _partner[left] = _partner[_partner[left]] = None;
        }
        for (int left = 0; left < _count; left++)
        {
            if (_partner[left] == None && !Augment(domains, left)) return false;
        }
        for (int item = 0; item < items.Length; item++) set.Add(Atom.Equal(items[item], IndexOf(_partner[item])));
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        int source = hint < _count ? _count + (int)(atom.Value - rightFirst) : (int)(atom.Value - leftFirst);
        why.Add(new Atom(items[source], atom.Kind, IndexOf(hint)));
    }

    /// <summary>The left items that the failed search reached outnumber the right ones, and can pair with no others.</summary>
    public override void ExplainFailure(Explanation why, int hint)
    {
        for (int left = 0; left < _count; left++)
        {
            for (int right = _count; right < items.Length && _cameFrom[left] != None; right++)
            {
                if (_cameFrom[right] != None) continue;
                Atom forward = Atom.NotEqual(items[left], IndexOf(right));
                why.Add(why.IsTrue(forward) ? forward : Atom.NotEqual(items[right], IndexOf(left)));
            }
        }
    }

    private long IndexOf(int item) => item < _count ? leftFirst + item : rightFirst + item - _count;

    private bool CanPair(Domains domains, int left, int right) =>
        domains.Contains(items[left], IndexOf(right)) && domains.Contains(items[right], IndexOf(left));

    /// <summary>Matches one more left item, along a shortest alternating path.</summary>
    private bool Augment(Domains domains, int start)
    {
        _cameFrom.AsSpan().Fill(None);
        _cameFrom[start] = _queue[0] = start;
        for (int done = 0, queued = 1; done < queued; done++)
        {
            for (int right = _count; right < items.Length; right++)
            {
                if (_cameFrom[right] != None || !CanPair(domains, _queue[done], right)) continue;
                _cameFrom[right] = _queue[done];
                if (_partner[right] == None) return Rematch(right);
                _cameFrom[_partner[right]] = right;
                _queue[queued++] = _partner[right];
            }
        }
        return false;
    }

    private bool Rematch(int right)
    {
        while (right != None)
        {
            int left = _partner[right] = _cameFrom[right];
            (right, _partner[left]) = (_partner[left], right);
        }
        return true;
    }
}
