using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Counting;

/// <summary>Why there is no flow. It speaks of the bins of <see cref="Flow.Cut"/>.</summary>
internal enum Shortage
{
    None,

    /// <summary>The bin's lower bound is above its upper bound.</summary>
    Bounds,

    /// <summary>More items have no option outside the bins than the upper bounds allow.</summary>
    Room,

    /// <summary>Fewer items have an option among the bins than the lower bounds need.</summary>
    Items,
}

/// <summary>
/// Puts each item in one of its bins, so that each bin's load is within its bounds (Régin 1996).
/// The assignment is kept between calls as a starting point, so it needs no trail.
/// </summary>
internal sealed class Flow
{
    public const int Nowhere = -1;

    private readonly int[] _binOf, _load, _queue;

    /// <summary>For each bin that a search has seen, the item that moves between it and the bin before, and that bin.</summary>
    private readonly (int Item, int Bin)[] _step;
    private readonly ulong[] _seen;

    /// <summary>The items in each bin, and the residual graph on the bins and a sink.</summary>
    private readonly BitMatrix _contents, _moves;
    private readonly StrongComponents _components;

    public Flow(int items, int bins)
    {
        (Options, _contents, _moves) =
            (new BitMatrix(items, bins + 1), new BitMatrix(bins, items), new BitMatrix(bins + 1, bins + 1));
        (Lower, Upper, _load, _queue, _step) = (new int[bins], new int[bins], new int[bins], new int[bins], new (int, int)[bins]);
        (_binOf, _seen) = (new int[items], new ulong[Options.Words]);
        _components = new StrongComponents(_moves, [.. Enumerable.Range(0, bins + 1)], bins + 1);
        Array.Fill(_binOf, Nowhere);
    }

    /// <summary>The bins that each item may go to. The owner fills it, and the bounds.</summary>
    public BitMatrix Options { get; }

    public int[] Lower { get; }

    public int[] Upper { get; }

    /// <summary>The bins of the last shortage.</summary>
    public ReadOnlySpan<ulong> Cut => _seen;

    /// <summary>The item that found no room, in a shortage of room.</summary>
    public int Homeless { get; private set; }

    public int BinOf(int item) => _binOf[item];

    public int LoadOf(int bin) => _load[bin];

    /// <summary>Makes the assignment fit the present options and bounds, if it can.</summary>
    public Shortage Repair()
    {
        for (int bin = 0; bin < _load.Length; bin++)
        {
            if (Lower[bin] <= Upper[bin]) continue;
            _seen.SetToOnly(bin);
            return Shortage.Bounds;
        }
        for (int item = 0; item < _binOf.Length; item++)
        {
            if (_binOf[item] is int bin and not Nowhere && (!Options[item].Has(bin) || _load[bin] > Upper[bin]))
                Move(item, Nowhere);
        }
        for (Homeless = 0; Homeless < _binOf.Length; Homeless++)
        {
            if (_binOf[Homeless] == Nowhere && !PushOut(Nowhere)) return Shortage.Room;
        }
        for (int bin = 0; bin < _load.Length; bin++)
        {
            if (Fill(bin, Lower[bin]) < Lower[bin]) return Shortage.Items;
        }
        return Shortage.None;
    }

    /// <summary>Raises a bin's load towards a target, as far as the other bins can spare items, and returns it.</summary>
    public int Fill(int bin, int target)
    {
        while (_load[bin] < target && PullIn(bin)) { }
        return _load[bin];
    }

    /// <summary>Lowers a bin's load towards a target, as far as the other bins have room, and returns it.</summary>
    public int Drain(int bin, int target)
    {
        while (_load[bin] > target && PushOut(bin)) { }
        return _load[bin];
    }

    /// <summary>Deletes the options that no flow uses: those that lie on no cycle of the residual graph.</summary>
    public void DeleteUnusableOptions()
    {
        int sink = _load.Length;
        Array.Clear(_moves.Cells);
        for (int item = 0; item < _binOf.Length; item++) _moves[_binOf[item]].UnionWith(Options[item]);
        for (int bin = 0; bin < sink; bin++)
        {
            if (_load[bin] < Upper[bin]) _moves[bin].Include(sink);
            if (_load[bin] > Lower[bin]) _moves[sink].Include(bin);
        }
        _components.Unvisited.SetToFirst(sink + 1);
        _components.DeleteCrossingEdges();
        for (int item = 0; item < _binOf.Length; item++) Options[item].IntersectWith(_moves[_binOf[item]]);
    }

    /// <summary>Moves one item out of a bin, or the homeless item in, along a shortest path to a bin with room.</summary>
    private bool PushOut(int start)
    {
        Array.Clear(_seen);
        int queued = 0;
        if (start != Nowhere) _seen.Include(_queue[queued++] = start);
        else if (TryOptions(Homeless, start, ref queued)) return true;
        for (int head = 0; head < queued; head++)
        {
            foreach (int item in _contents[_queue[head]].Members())
            {
                if (TryOptions(item, start, ref queued)) return true;
            }
        }
        return false;
    }

    private bool TryOptions(int item, int start, ref int queued)
    {
        Span<ulong> options = Options[item];
        for (int word = 0; word < options.Length; word++)
        {
            for (ulong fresh = options[word] & ~_seen[word]; fresh != 0; fresh &= fresh - 1)
            {
                int bin = _queue[queued++] = (word << 6) + Bitset.Lowest(fresh);
                _step[bin] = (item, _binOf[item]);
                if (_load[bin] >= Upper[bin]) continue;
                for (; bin != start; bin = _step[bin].Bin) Move(_step[bin].Item, bin);
                return true;
            }
            _seen[word] |= options[word];
        }
        return false;
    }

    /// <summary>Moves one item into a bin, along a shortest path from a bin that can spare one.</summary>
    private bool PullIn(int start)
    {
        _seen.SetToOnly(_queue[0] = start);
        for (int head = 0, queued = 1; head < queued; head++)
        {
            for (int item = 0; item < _binOf.Length; item++)
            {
                int bin = _binOf[item];
                if (_seen.Has(bin) || !Options[item].Has(_queue[head])) continue;
                _seen.Include(_queue[queued++] = bin);
                _step[bin] = (item, _queue[head]);
                if (_load[bin] <= Lower[bin]) continue;
                for (; bin != start; bin = _step[bin].Bin) Move(_step[bin].Item, _step[bin].Bin);
                return true;
            }
        }
        return false;
    }

    private void Move(int item, int bin)
    {
        if (_binOf[item] is int old and not Nowhere)
        {
            _load[old]--;
            _contents[old].Exclude(item);
        }
        _binOf[item] = bin;
        if (bin == Nowhere) return;
        _load[bin]++;
        _contents[bin].Include(item);
    }
}
