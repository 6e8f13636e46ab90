using Vigil.Kernel;
using static Vigil.Propagators.Automata.LayeredGraph;

namespace Vigil.Propagators.Automata;

/// <summary>
/// The variables, whose values must all be labels, spell a path through a layered graph. Domain consistent; a branch deletes each
/// edge at most once (Pesant 2004). A reason retraces the deletions (Gange, Stuckey and Szymanek 2011). The generator is
/// complete.
/// </summary>
internal sealed class GraphPath(Store store, int[] variables, LayeredGraph graph) : Propagator(store)
{
    private const int Unreached = -1;

    private readonly Fate[] _fates = new Fate[graph.Edges.Length];
    private readonly int[] _entering = graph.Entering.Sizes(), _leaving = graph.Leaving.Sizes();
    private readonly int[] _supports = graph.Labelled.Sizes();

    /// <summary>
    /// A cell with the number of deleted edges. After backtracking, those beyond it are put back on the next call.
    /// </summary>
    private readonly int _deletedCount = store.NewCell(0);
    private readonly int[] _deleted = new int[graph.Edges.Length];
    private int _top;

    /// <summary>Nodes to go on from, downwards; or upwards if complemented.</summary>
    private Pile<int> _pending = new();

    // What the current reason has met, marked with its number.
    private readonly long[] _nodeMarks = new long[graph.NodeCount], _labelMarks = new long[graph.Labels.Length];
    private readonly int[] _blamesInLayer = new int[variables.Length], _reachedBy = new int[graph.NodeCount];
    private Pile<int> _blamed = new();
    private long _mark;

    private enum Fate : byte { Alive, LostAtRoot, LostLabel, LostSource, LostTarget }

    public override IEnumerable<int> Variables => variables;

    public override bool Activate(Store store)
    {
        for (int label = 0; label < graph.Labels.Length; label++) store.Subscribe(this, graph.Labels[label], label);
        for (int label = 0; label < graph.Labels.Length; label++)
        {
            if (store.IsFalse(graph.Labels[label]) && !Wake(store, label)) return false;
        }
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        Restore((int)store.Cell(_deletedCount));
        if (_supports[tag] == 0) return true;
        _pending.Count = 0;
        bool survives = Delete(store, graph.Labelled[tag], Fate.LostLabel);
        while (survives && _pending.Count > 0)
        {
            int node = _pending.Pop();
            survives = node >= 0
                ? Delete(store, graph.Leaving[node], Fate.LostSource)
                : Delete(store, graph.Entering[~node], Fate.LostTarget);
        }
        store.SetCell(_deletedCount, _top);
        return survives;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        ReadOnlySpan<Edge> edges = graph.Edges;
        _reachedBy.AsSpan().Fill(Unreached);
        for (int e = edges.Length - 1; e >= 0; e--)
        {
            if (IsReached(edges[e].From) && !domains.IsFalse(graph.Labels[edges[e].Label])) _reachedBy[edges[e].To] = e;
        }
        if (!IsReached(Sink)) return false;
        for (int node = Sink; node != graph.Source; node = edges[_reachedBy[node]].From)
            set.Add(graph.Labels[edges[_reachedBy[node]].Label]);
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        _mark++;
        _pending.Count = 0;
        Retrace(graph.Labelled[hint]);
        while (_pending.Count > 0)
        {
            int node = _pending.Pop();
            Retrace(node >= 0 ? graph.Leaving[node] : graph.Entering[~node]);
        }
        AddBlamed(why);
    }

    /// <summary>The generator reached some nodes, and each edge that leaves them has lost its label.</summary>
    public override void ExplainFailure(Explanation why, int hint)
    {
        _mark++;
        foreach (Edge edge in graph.Edges)
        {
            if (IsReached(edge.From) && !IsReached(edge.To)) Blame(edge.Label);
        }
        AddBlamed(why);
    }

    private bool IsReached(int node) => node == graph.Source || _reachedBy[node] != Unreached;

    private void Restore(int count)
    {
        ReadOnlySpan<Edge> edges = graph.Edges;
        while (_top > count)
        {
            int e = _deleted[--_top];
            _fates[e] = Fate.Alive;
            _leaving[edges[e].From]++;
            _entering[edges[e].To]++;
            _supports[edges[e].Label]++;
        }
    }

    private bool Delete(Store store, ReadOnlySpan<int> group, Fate fate)
    {
        ReadOnlySpan<Edge> edges = graph.Edges;
        if (store.Level == 0) fate = Fate.LostAtRoot;
        foreach (int e in group)
        {
            if (_fates[e] != Fate.Alive) continue;
            (int from, int label, int to) = edges[e];
            _fates[e] = fate;
            _deleted[_top++] = e;
            if (--_leaving[from] == 0 && _entering[from] > 0) _pending.Push(~from);
            if (--_entering[to] == 0 && _leaving[to] > 0) _pending.Push(to);
            if (--_supports[label] == 0 && !store.Post(!graph.Labels[label], label)) return false;
        }
        return true;
    }

    private void Retrace(ReadOnlySpan<int> group)
    {
        ReadOnlySpan<Edge> edges = graph.Edges;
        foreach (int e in group)
        {
            (int from, int label, int to) = edges[e];
            if (_fates[e] == Fate.LostAtRoot || _labelMarks[label] == _mark) continue;
            if (_fates[e] == Fate.LostLabel)
            {
                Blame(label);
                continue;
            }
            int node = _fates[e] == Fate.LostSource ? from : to;
            if (_nodeMarks[node] != _mark) _pending.Push(node == from ? ~node : node);
            _nodeMarks[node] = _mark;
        }
    }

    private void Blame(int label)
    {
        if (_labelMarks[label] == _mark) return;
        _labelMarks[label] = _mark;
        _blamesInLayer[graph.LayerOf(label)]++;
        _blamed.Push(label);
    }

    /// <summary>Several lost labels of a fixed variable are replaced by its value.</summary>
    private void AddBlamed(Explanation why)
    {
        foreach (int label in _blamed.Span)
        {
            ref int blames = ref _blamesInLayer[graph.LayerOf(label)];
            Atom lost = graph.Labels[label];
            if (blames > 1 && why.IsFixed(lost.Variable))
            {
                why.Add(Atom.Equal(lost.Variable, why.Min(lost.Variable)));
                blames = 0;
            }
            else if (blames > 0)
            {
                why.Add(!lost);
            }
        }
        while (_blamed.Count > 0) _blamesInLayer[graph.LayerOf(_blamed.Pop())] = 0;
    }
}
