using Vigil.Kernel;
using Vigil.Propagators.Generic;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Graphs;

/// <summary>
/// Strengthens a tour by its graph of possible arcs. From a root that is on the tour, it leaves out the nodes that cannot be
/// reached or cannot return, and visits last a part that can be left only for the root (after Francis and Stuckey 2014). Each
/// pass over the graph takes O(n²/64). Every reason is a cut: two sets of nodes with no arc from the one to the other.
/// </summary>
internal sealed class Reachability : Propagator
{
    private const int None = -1;

    private readonly int[] _next, _order;
    private readonly long _first;
    private readonly int _words;
    private readonly Notes<ulong> _notes;

    /// <summary>For each node, the set of its successors.</summary>
    private readonly BitMatrix _arcs;

    /// <summary>The sets <see cref="Inside"/> and <see cref="Outside"/>, then a node that cannot be left out.</summary>
    private readonly ulong[] _cut;
    private int _root, _reached;

    public Reachability(Store store, int[] next, long first) : base(store, Cost.Heavy)
    {
        (_next, _first, _words, _notes) = (next, first, Bitset.WordsFor(next.Length), new Notes<ulong>(store));
        (_order, _arcs, _cut) =
            (new int[next.Length], new BitMatrix(next.Length, next.Length), new ulong[(2 * _words) + 1]);
    }

    public override IEnumerable<int> Variables => _next;

    private Span<ulong> Inside => _cut.AsSpan(0, _words);

    private Span<ulong> Outside => _cut.AsSpan(_words, _words);

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Any);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        if (!ChooseRoot(store)) return true;
        for (int node = 0; node < _next.Length; node++)
        {
            for (int w = 0; w < _words; w++) _arcs[node][w] = store.Window(_next[node], _first + (64L * w));
        }
        return LeaveRoot(store) && ReturnToRoot(store);
    }

    /// <summary>The tour's other propagators imply this one, so their sets are enough.</summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => true;

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        ReadOnlySpan<ulong> cut = _notes[hint];
        foreach (int from in cut[.._words].Members())
        {
            int x = _next[from];
            if (why.IsFixed(x)) why.Add(Atom.Equal(x, why.Min(x)));
            else foreach (int to in cut[_words..^1].Members()) why.Add(Atom.NotEqual(x, _first + to));
        }
        why.Add(Atom.NotEqual(_next[cut[^1]], _first + (long)cut[^1]));
    }

    private bool IsRequired(Store store, int node) => !store.Contains(_next[node], _first + node);

    /// <summary>Takes the nodes in turn, since each root shows other cuts.</summary>
    private bool ChooseRoot(Store store)
    {
        for (int left = _next.Length; left > 0; left--)
        {
            _root = _root + 1 == _next.Length ? 0 : _root + 1;
            if (!store.IsFixed(_next[_root]) && IsRequired(store, _root)) return true;
        }
        return false;
    }

    private void SetToAllButRoot(Span<ulong> set)
    {
        set.SetToFirst(_next.Length);
        set.Exclude(_root);
    }

    private void MoveOutside(int node)
    {
        Inside.Exclude(node);
        Outside.Include(node);
    }

    private bool LeaveRoot(Store store)
    {
        Inside.Clear();
        SetToAllButRoot(Outside);
        _reached = 0;
        for (int node = 0; node < _next.Length; node++)
        {
            if (!Outside.Has(node) || !_arcs[_root].Has(node)) continue;
            if (_reached > 0 && !VisitInsideLast(store)) return false;
            Explore(node);
        }
        Inside.Include(_root);
        return _reached == _next.Length - 1 || LeaveOut(store, Outside);
    }

    /// <summary>Moves inside all that the node reaches without passing the root.</summary>
    private void Explore(int start)
    {
        Span<ulong> outside = Outside;
        outside.Exclude(start);
        _order[_reached] = start;
        for (int done = _reached++; done < _reached; done++)
        {
            Inside.Include(_order[done]);
            ReadOnlySpan<ulong> arcs = _arcs[_order[done]];
            for (int w = 0; w < arcs.Length; w++)
            {
                for (ulong found = arcs[w] & outside[w]; found != 0; found &= found - 1)
                    _order[_reached++] = (64 * w) + Bitset.Lowest(found);
                outside[w] &= ~arcs[w];
            }
        }
    }

    /// <summary>
    /// The inside can be left only for the root, so the tour goes from the root to the outside, and returns from the inside.
    /// </summary>
    private bool VisitInsideLast(Store store)
    {
        int leaving = None, returning = None;
        int requiredOutside = RequiredIn(store, Outside), requiredInside = RequiredIn(store, Inside);
        for (int node = 0; node < _next.Length; node++)
        {
            (int from, int to, int required) = Inside.Has(node) ? (_root, node, requiredOutside) : (node, _root, requiredInside);
            if (node == _root || required == None || !store.Contains(_next[from], _first + to)) continue;
            ref int hint = ref from == _root ? ref leaving : ref returning;
            if (hint == None) hint = KeepCut(required);
            if (!store.Remove(_next[from], _first + to, hint)) return false;
        }
        return true;
    }

    /// <summary>
    /// Shrinks the inside to the nodes with no path to the root. Going against the order of discovery needs few passes.
    /// </summary>
    private bool ReturnToRoot(Store store)
    {
        SetToAllButRoot(Inside);
        Outside.SetToOnly(_root);
        int returning = 0;
        for (int known = None; returning > known && returning < _reached;)
        {
            known = returning;
            for (int i = _reached - 1; i >= 0; i--)
            {
                if (!Inside.Has(_order[i]) || _arcs[_order[i]].FirstShared(Outside) == BitRow.None) continue;
                MoveOutside(_order[i]);
                returning++;
            }
        }
        if (returning == _reached) return true;

        // A node that the root does not reach was not tried, and may well have a path to it.
        for (int node = 0; node < _next.Length; node++)
        {
            if (Inside.Has(node) && !_order.AsSpan(0, _reached).Contains(node)) MoveOutside(node);
        }
        return LeaveOut(store, Inside);
    }

    private int RequiredIn(Store store, ReadOnlySpan<ulong> set)
    {
        foreach (int node in set.Members())
        {
            if (IsRequired(store, node)) return node;
        }
        return None;
    }

    /// <summary>No tour crosses the cut both ways, so the side without the root is not visited.</summary>
    private bool LeaveOut(Store store, ReadOnlySpan<ulong> side)
    {
        for (int node = 0, hint = None; node < _next.Length; node++)
        {
            if (!side.Has(node) || store.IsFixedTo(_next[node], _first + node)) continue;
            if (hint == None) hint = KeepCut(_root);
            if (!store.Assign(_next[node], _first + node, hint)) return false;
        }
        return true;
    }

    private int KeepCut(int required)
    {
        _cut[^1] = (ulong)required;
        return _notes.Keep(_cut);
    }
}
