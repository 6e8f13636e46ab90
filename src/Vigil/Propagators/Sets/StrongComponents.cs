using Vigil.Kernel;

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

    /// <summary>
    /// Nodes whose component is not complete. The caller fills it with those that count as reaching every node.
    /// </summary>
    /// <remarks>A node in neither set is a component by itself.</remarks>
    public ulong[] Open { get; } = new ulong[edges.Words];

    public void DeleteCrossingEdges()
    {
        if (edges.Words == 1)
        {
            DeleteInOneWord();
            return;
        }
        for (int depth = 0; ;)
        {
            int next = depth == 0 ? Unvisited.FirstMember() : edges[_path[depth - 1]].FirstShared(Unvisited);
            if (next != BitRow.None) Enter(next, depth++);
            else if (depth > 0) Leave(--depth);
            else return;
        }
    }

    /// <summary>The same search for up to 64 nodes, with the sets of its last step in registers.</summary>
    private void DeleteInOneWord()
    {
        ulong[] successorsOf = edges.Cells, openBefore = _openBefore.Cells, reachedBefore = _reached.Cells;
        int[] path = _path, rowOfNode = rowOf;
        ulong unvisited = Unvisited[0], open = Open[0], successors = ~0UL, reached = 0;
        for (int depth = 0; depth > 0 || unvisited != 0;)
        {
            ulong next = successors & unvisited;
            if (next != 0)
            {
                int row = path.At(depth) = rowOfNode.At(Bitset.Lowest(next));
                (openBefore.At(depth), reachedBefore.At(depth++)) = (open, reached);
                reached = successors = successorsOf.At(row);
                next &= 0 - next;
                (open, unvisited) = (open | next, unvisited ^ next);
            }
            else
            {
                successorsOf.At(path.At(--depth)) = successors & open;
                if ((reached & openBefore.At(depth)) == 0) open = openBefore.At(depth);
                reached |= reachedBefore.At(depth);
                successors = depth == 0 ? ~0UL : successorsOf.At(path.At(depth - 1));
            }
        }
        (Unvisited[0], Open[0]) = (0, open);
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
