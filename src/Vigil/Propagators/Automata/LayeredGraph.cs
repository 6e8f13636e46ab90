using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Automata;

/// <summary>
/// An automaton unrolled over variables, with equal nodes merged. Each path from <see cref="Source"/> to <see cref="Sink"/>
/// spells an accepted word, and each edge is on such a path. Edges go from higher nodes to lower ones, and are sorted by the node
/// they leave.
/// </summary>
internal sealed class LayeredGraph
{
    public const int Sink = 0;

    private readonly List<Edge> _edges = [];
    private readonly List<Atom> _labels = [];
    private readonly List<int> _layerOfLabel = [];

    /// <param name="domains">Symbols outside these domains get no edge.</param>
    /// <param name="variables">At least one.</param>
    /// <param name="transitions">Over states from 0, the start.</param>
    /// <param name="isAccepting">For each state.</param>
    /// <param name="checkLimits">Is called for each state of each layer, and may throw.</param>
    public LayeredGraph(
        Domains domains, int[] variables, (int From, long Symbol, int To)[] transitions, bool[] isAccepting, Action checkLimits)
    {
        ILookup<int, (long Symbol, int To)> moves = transitions.ToLookup(t => t.From, t => (t.Symbol, t.To));
        IEnumerable<(long Symbol, int To)> MovesAt(int layer, int state)
        {
            checkLimits();
            return moves[state].Where(m => domains.Contains(variables[layer], m.Symbol));
        }

        List<int[]> states = [[0]];
        for (int layer = 0; layer < variables.Length; layer++)
            states.Add([.. states[layer].SelectMany(state => MovesAt(layer, state)).Select(move => move.To).Distinct()]);

        Dictionary<int, int> below = states[^1].Where(state => isAccepting[state]).ToDictionary(state => state, _ => Sink);
        for (int layer = variables.Length - 1; layer >= 0; layer--)
        {
            Dictionary<int, int> nodeOfState = [];
            Dictionary<long, int> labels = [];
            Dictionary<long[], int> nodes = new(new SameItems<long>());
            foreach (int state in states[layer])
            {
                long[] exits = [.. MovesAt(layer, state).Where(move => below.ContainsKey(move.To))
                    .Select(move => ((long)LabelOf(labels, layer, variables[layer], move.Symbol) << 32) + below[move.To])
                    .Distinct().Order()];
                if (exits.Length > 0)
                    nodeOfState[state] = nodes.TryGetValue(exits, out int node) ? node : nodes[exits] = AddNode(exits);
            }
            below = nodeOfState;
        }
        Leaving = new EdgeIndex(NodeCount, _edges.ConvertAll(edge => edge.From));
        Entering = new EdgeIndex(NodeCount, _edges.ConvertAll(edge => edge.To));
        Labelled = new EdgeIndex(_labels.Count, _edges.ConvertAll(edge => edge.Label));
    }

    public int NodeCount { get; private set; } = 1;

    public int Source => NodeCount - 1;

    /// <summary>None if no word is accepted.</summary>
    public ReadOnlySpan<Edge> Edges => CollectionsMarshal.AsSpan(_edges);

    /// <summary>Each is <c>variable == symbol</c>, in one layer.</summary>
    public ReadOnlySpan<Atom> Labels => CollectionsMarshal.AsSpan(_labels);

    public EdgeIndex Leaving { get; }

    public EdgeIndex Entering { get; }

    public EdgeIndex Labelled { get; }

    public int LayerOf(int label) => _layerOfLabel[label];

    private int LabelOf(Dictionary<long, int> labels, int layer, int x, long symbol)
    {
        if (!labels.TryAdd(symbol, _labels.Count)) return labels[symbol];
        _labels.Add(Atom.Equal(x, symbol));
        _layerOfLabel.Add(layer);
        return _labels.Count - 1;
    }

    private int AddNode(long[] exits)
    {
        foreach (long exit in exits) _edges.Add(new Edge(NodeCount, (int)(exit >> 32), (int)exit));
        return NodeCount++;
    }

    internal readonly record struct Edge(int From, int Label, int To);

    /// <summary>The edges, grouped by a key.</summary>
    internal sealed class EdgeIndex
    {
        private readonly int[] _starts, _edges;

        public EdgeIndex(int keyCount, List<int> keys)
        {
            (_starts, _edges) = (new int[keyCount + 1], new int[keys.Count]);
            foreach (int key in keys) _starts[key]++;
            for (int key = 0; key < keyCount; key++) _starts[key + 1] += _starts[key];
            for (int edge = keys.Count - 1; edge >= 0; edge--) _edges[--_starts[keys[edge]]] = edge;
        }

        public ReadOnlySpan<int> this[int key] => _edges.AsSpan(_starts[key], _starts[key + 1] - _starts[key]);

        /// <summary>A new array with the size of each group.</summary>
        public int[] Sizes() => [.. _starts.Zip(_starts.Skip(1), (start, end) => end - start)];
    }
}
