namespace Vigil.Propagators.Sets;

/// <summary>
/// Deletes the edges between strongly connected components, by a path-based depth-first search (Gabow 2000) on bitsets.
/// It takes a few operations on whole rows for each node, however many edges there are.
/// </summary>
/// <param name="edges">The successors of the nodes.</param>
/// <param name="rowOf">Each node's row of <paramref name="edges"/>.</param>
/// <param name="rows">The number of rows.</param>
internal sealed class StrongComponents(BitMatrix edges, int[] rowOf, int rows)
{
    private readonly int[] _path = new int[rows];

    /// <summary>For each step of the path: the nodes that were open before it, and the successors of all opened since.</summary>
    private readonly BitMatrix _openBefore = new(rows, 64 * edges.Words), _reached = new(rows, 64 * edges.Words);

    /// <summary>The nodes to visit. The caller fills it.</summary>
    public ulong[] Unvisited { get; } = new ulong[edges.Words];

    /// <summary>Nodes whose component is not complete. The caller fills it with those that count as reaching every node.</summary>
    /// <remarks>A node in neither set is a component by itself.</remarks>
    public ulong[] Open { get; } = new ulong[edges.Words];

    public void DeleteCrossingEdges()
    {
        for (int depth = 0; ;)
        {
            int next = depth == 0 ? Unvisited.FirstMember() : edges[_path[depth - 1]].FirstShared(Unvisited);
            if (next != BitRow.None) Enter(next, depth++);
            else if (depth > 0) Leave(--depth);
            else return;
        }
    }

    private void Enter(int node, int depth)
    {
        Span<ulong> successors = edges[_path[depth] = rowOf[node]], openBefore = _openBefore[depth], reached = _reached[depth];
        for (int word = 0; word < successors.Length; word++) (openBefore[word], reached[word]) = (Open[word], successors[word]);
        Open.Include(node);
        Unvisited.Exclude(node);
    }

    private void Leave(int depth)
    {
        edges[_path[depth]].IntersectWith(Open);
        if (_reached[depth].FirstShared(_openBefore[depth]) == BitRow.None) Open.IntersectWith(_openBefore[depth]);
        else if (depth > 0) _reached[depth - 1].UnionWith(_reached[depth]);
    }
}
