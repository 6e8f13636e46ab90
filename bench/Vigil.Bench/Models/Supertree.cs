using static Vigil.Bench.Models.MinionText;

namespace Vigil.Bench.Models;

/// <summary>
/// One tree that respects two random species trees (section 4.6.4). A variable is the height of two species' common ancestor.
/// </summary>
internal static class Supertree
{
    /// <param name="species">The number of species.</param>
    /// <param name="seed">Chooses the trees.</param>
    /// <param name="conflicting">Whether the input trees disagree, so that the most relationships are to be kept.</param>
    /// <param name="encoding">watched-or, watched-or[gac] or sum.</param>
    public static string Write(int species, int seed, bool conflicting, string encoding)
    {
        string[] heights = [.. from i in UpTo(species) from j in UpTo(species) where i < j select Height(i, j)];
        var text = new MinionText { Search = { $"VARORDER {Vector(heights)}", "PRINT NONE" } };
        text.Variables.AddRange(heights.Select(height => $"DISCRETE {height} {{1..{species - 1}}}"));
        foreach ((string a, string b, string c) in
            from i in UpTo(species)
            from j in UpTo(species)
            from k in UpTo(species)
            where i < j && j < k
            select (Height(i, j), Height(i, k), Height(j, k)))
        {
            string[][] cases =
            [
                [$"ineq({a},{b},0)", $"eq({b},{c})"], [$"ineq({b},{a},0)", $"eq({a},{c})"], [$"ineq({c},{a},0)", $"eq({a},{b})"],
                [$"eq({a},{b})", $"eq({a},{c})", $"eq({b},{c})"],
            ];
            text.Constraints.Add(encoding == "sum"
                ? $"sumgeq({Vector(cases.Select(ReifiedAnd))},1)"
                : Parent(encoding, cases.Select(both => Parent("watched-and", both))));
        }

        string[] triples = [.. Triples(species, seed, conflicting).Select(t =>
            Parent("watched-and", $"ineq({Height(t.A, t.B)},{Height(t.A, t.Far)},-1)",
                $"eq({Height(t.A, t.Far)},{Height(t.B, t.Far)})"))];
        if (!conflicting)
        {
            text.Constraints.AddRange(triples);
            return text.ToString();
        }
        string kept = Vector(triples.Select(text.Reified));
        text.Variables.Add($"DISCRETE kept {{0..{triples.Length}}}");
        text.SumIs(kept, "kept");
        text.Search.Add("MAXIMISING kept");
        return text.ToString();

        string ReifiedAnd(string[] parts) => text.Reified($"sumgeq({Vector(parts.Select(text.Reified))},{parts.Length})");
    }

    private static string Height(int i, int j) => $"h{Math.Min(i, j)}_{Math.Max(i, j)}";

    /// <summary>Two trees over two thirds of the species each, as triples "A and B are closer than Far".</summary>
    private static List<(int A, int B, int Far)> Triples(int species, int seed, bool conflicting)
    {
        var random = new Random(seed);
        int[] leaves = [.. UpTo(species)], cuts = [.. UpTo(species)];
        random.Shuffle(leaves);
        random.Shuffle(cuts);
        List<(int, int, int)> triples = [];
        for (int tree = 0; tree < 2; tree++)
        {
            if (conflicting) random.Shuffle(leaves.AsSpan(species / 4, species / 2));
            Split([.. UpTo(species).Where(place => tree == 0 ? leaves[place] < 2 * species / 3 : leaves[place] >= species / 3)],
                far: null);
        }
        return triples;

        // A subtree divides at its highest cut, so two subsets of the same leaves give trees that agree.
        void Split(int[] places, int? far)
        {
            if (places.Length < 2) return;
            int cut = Enumerable.Range(places[0], places[^1] - places[0]).MaxBy(place => cuts[place]);
            int[] left = [.. places.Where(place => place <= cut)], right = [.. places.Where(place => place > cut)];
            if (far is int outsider) triples.Add((leaves[left[0]], leaves[right[0]], outsider));
            Split(left, leaves[right[0]]);
            Split(right, leaves[left[0]]);
        }
    }
}
