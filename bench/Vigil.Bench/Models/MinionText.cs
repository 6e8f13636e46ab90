namespace Vigil.Bench.Models;

/// <summary>A Minion file being written, which both solvers can run.</summary>
internal sealed class MinionText
{
    public List<string> Variables { get; } = [];

    public List<string> Search { get; } = [];

    public List<string> Constraints { get; } = [];

    public static IEnumerable<int> UpTo(int count) => Enumerable.Range(0, count);

    public static string Vector<T>(IEnumerable<T> items) => $"[{string.Join(',', items)}]";

    public static string Parent(string name, params IEnumerable<string> children) => $"{name}({{{string.Join(',', children)}}})";

    /// <summary>Declares a Boolean that is true exactly if the constraint is, and gives its name.</summary>
    public string Reified(string constraint)
    {
        string name = $"r{Variables.Count}";
        Variables.Add($"BOOL {name}");
        Constraints.Add($"reify({constraint},{name})");
        return name;
    }

    public void SumIs(string terms, string total) =>
        Constraints.AddRange([$"sumleq({terms},{total})", $"sumgeq({terms},{total})"]);

    public void WeightedSumIs(string weights, string terms, string total) =>
        Constraints.AddRange([$"weightedsumleq({weights},{terms},{total})", $"weightedsumgeq({weights},{terms},{total})"]);

    public override string ToString() =>
        string.Join('\n', ["MINION 3", "**VARIABLES**", .. Variables, "**SEARCH**", .. Search, "**CONSTRAINTS**", .. Constraints,
            "**EOF**", ""]);
}
