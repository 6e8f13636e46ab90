namespace Vigil.Cli.Running;

/// <summary>Reads a solution that was stored as the values of <see cref="Problem.Shown"/>.</summary>
internal sealed class StoredSolution(Problem problem)
{
    private readonly Dictionary<IntExpr, int> _positions =
        problem.Shown.Index().DistinctBy(entry => entry.Item).ToDictionary(entry => entry.Item, entry => entry.Index);

    public long[] Values { get; set; } = [];

    public long this[IntExpr term] => Values[_positions[term]];
}
