using static Vigil.Bench.CpSat.Linear;
using static Vigil.Bench.CpSat.Suites;

namespace Vigil.Bench.CpSat;

/// <summary>Two problems of the paper.</summary>
internal static class Orders
{
    /// <summary>Multisets of which none contains another.</summary>
    public static Problem Antichain(int rows, int length, int values)
    {
        var problem = new Problem();
        foreach ((int[] a, int[] b) in Pairs(Many(rows, _ => Many(length, _ => problem.Variable(0, values - 1)))))
        {
            problem.Either(Many<Linear[]>(length, i => [Before(a[i], 1, b[i])]));
            problem.Either(Many<Linear[]>(length, i => [Before(b[i], 1, a[i])]));
        }
        return problem;
    }

    /// <summary>
    /// The tree, as the depths of common ancestors, that breaks the fewest triples of some random trees (section 4.6.4).
    /// </summary>
    public static Problem Supertree(int species, int trees, Random random)
    {
        var problem = new Problem();
        int[] all = Many(species, i => i);
        int[,] depth = new int[species, species];
        foreach ((int a, int b) in Pairs(all)) depth[a, b] = depth[b, a] = problem.Variable(1, species - 1);
        foreach ((int a, int b) in Pairs(all))
        {
            foreach (int c in all[(b + 1)..])
            {
                problem.Either(Closer(a, b, c), Closer(a, c, b), Closer(b, c, a),
                    [Same(depth[a, b], depth[a, c]), Same(depth[a, c], depth[b, c])]);
            }
        }
        for (int tree = 0; tree < trees; tree++)
        {
            random.Shuffle(all);
            AddTriples(all[..(2 * species / 3)], outsider: null);
        }
        return problem;

        Linear[] Closer(int a, int b, int c) => [Before(depth[a, c], 1, depth[a, b]), Same(depth[a, c], depth[b, c])];

        // One triple for each inner edge defines the tree.
        void AddTriples(int[] leaves, int? outsider)
        {
            if (leaves.Length < 2) return;
            int split = random.Next(1, leaves.Length);
            if (outsider is int c)
            {
                problem.Costs.Add(problem.Variable(0, 1));
                problem.Either([Is(problem.Costs[^1], 1)], Closer(leaves[0], leaves[split], c));
            }
            AddTriples(leaves[..split], leaves[split]);
            AddTriples(leaves[split..], leaves[0]);
        }
    }
}
