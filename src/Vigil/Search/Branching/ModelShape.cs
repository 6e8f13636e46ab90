using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>What free search knows of a model's structure.</summary>
/// <param name="Decisions">The variables of the model's search order, or else all of its own.</param>
/// <param name="HasOrder">Whether the model gives a search order.</param>
/// <param name="Links">The atoms of Booleans that switch on a relation between two variables.</param>
/// <param name="Cost">The objective, if it is a sum.</param>
internal sealed record ModelShape(
    int[] Decisions, bool HasOrder, IReadOnlyList<(Atom Control, int X, int Y)> Links, CostSum? Cost)
{
    /// <summary>With fewer, the Booleans say too little about a variable to stand in for it.</summary>
    private const int FewestLinks = 4;

    /// <summary>For each variable, whether it is an integer whose relations with others have Booleans.</summary>
    public bool[] Linked(int variables, Func<int, bool> isTwoValued)
    {
        int[] links = new int[variables];
        foreach ((_, int x, int y) in Links) (links[x], links[y]) = (links[x] + 1, links[y] + 1);
        return [.. links.Select((count, x) => count >= FewestLinks && !isTwoValued(x))];
    }
}
