using Vigil.Kernel;
using Vigil.Propagators.Generic;

namespace Vigil.Propagators.Graphs;

/// <summary>
/// If successors form a cycle of two or more nodes, each other node is its own successor. A path of fixed successors may not
/// close while some node outside it has to be visited (Caseau and Laburthe 1997; reasons as in Francis and Stuckey 2014). O(n).
/// </summary>
internal sealed class NoSubtour(Store store, int[] next, long first) : Propagator(store)
{
    private const int None = -1;

    private readonly Notes<Path> _notes = new(store);
    private readonly bool[] _isEntered = new bool[next.Length];

    /// <summary>For each node, the start of the last path that reached it.</summary>
    private readonly int[] _pathOf = new int[next.Length];
    private Path _refuted;

    public override IEnumerable<int> Variables => next;

    public override bool Activate(Store store)
    {
        for (int node = 0; node < next.Length; node++)
        {
            store.Subscribe(this, next[node], Change.Fixed);
            store.Subscribe(this, Atom.Equal(next[node], first + node), 0);
        }
        return store.Schedule(this);
    }

    public override bool Wake(Store store, int tag) => store.Schedule(this);

    public override bool Propagate(Store store)
    {
        if (FindCycle(store) is Path cycle) return LeaveOutOthers(store, cycle);
        for (int start = 0; start < next.Length; start++)
        {
            if (_isEntered[start] || Successor(store, start) == None) continue;
            (int end, int length) = Follow(store, start);
            if (store.IsFixed(next[end]) || !store.Contains(next[end], first + start)) continue;
            int outsider = RequiredOutside(store, start);
            if (outsider != None) store.Remove(next[end], first + start, _notes.Keep(new Path(start, length, outsider)));
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (FindCycle(domains) is not Path cycle || RequiredOutside(domains, cycle.Start) is not (int outsider and not None))
            return set.AddBounds(domains, Scope);
        _refuted = cycle with { Outsider = outsider };
        return false;
    }

    public override void Explain(Explanation why, Atom atom, int hint) => Explain(why, _notes[hint][0]);

    public override void ExplainFailure(Explanation why, int hint) => Explain(why, _refuted);

    private void Explain(Explanation why, Path path)
    {
        for (int node = path.Start, left = path.Length; left > 0; left--, node = (int)(why.Min(next[node]) - first))
            why.Add(Atom.Equal(next[node], why.Min(next[node])));
        if (path.Outsider != None) why.Add(Atom.NotEqual(next[path.Outsider], first + path.Outsider));
    }

    /// <summary>The other node that this one is fixed to go to, if any.</summary>
    private int Successor(Domains domains, int node)
    {
        long target = domains.Min(next[node]) - first;
        return domains.IsFixed(next[node]) && target != node && (ulong)target < (ulong)next.Length ? (int)target : None;
    }

    /// <summary>Marks the nodes that have a fixed predecessor, and those of the cycle that it finds.</summary>
    private Path? FindCycle(Domains domains)
    {
        _isEntered.AsSpan().Clear();
        _pathOf.AsSpan().Fill(None);
        for (int start = 0; start < next.Length; start++)
        {
            int node = start;
            while (node != None && _pathOf[node] == None)
            {
                _pathOf[node] = start;
                node = Successor(domains, node);
                if (node != None) _isEntered[node] = true;
            }
            if (node == None || _pathOf[node] != start) continue;
            _pathOf.AsSpan().Fill(None);
            return new Path(node, Follow(domains, node).Length + 1, None);
        }
        _pathOf.AsSpan().Fill(None);
        return null;
    }

    /// <summary>Marks the path from a node, until it ends or would repeat a node.</summary>
    private (int End, int Length) Follow(Domains domains, int start)
    {
        for (int node = start, length = 0; ; length++)
        {
            _pathOf[node] = start;
            int successor = Successor(domains, node);
            if (successor == None || _pathOf[successor] == start) return (node, length);
            node = successor;
        }
    }

    private int RequiredOutside(Domains domains, int start)
    {
        for (int node = 0; node < next.Length; node++)
        {
            if (_pathOf[node] != start && !domains.Contains(next[node], first + node)) return node;
        }
        return None;
    }

    private bool LeaveOutOthers(Store store, Path cycle)
    {
        int hint = _notes.Keep(cycle);
        for (int node = 0; node < next.Length; node++)
        {
            if (_pathOf[node] != cycle.Start && !store.Assign(next[node], first + node, hint)) return false;
        }
        return store.Sleep(this);
    }

    /// <summary>So many fixed arcs from a node, and perhaps a node off them that cannot be left out.</summary>
    private readonly record struct Path(int Start, int Length, int Outsider);
}
