namespace Vigil.Bench;

/// <summary>Prints results as tables that the docs can take as they are.</summary>
internal static class Markdown
{
    public static void Table(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Row(["---", .. columns[1..].Select(_ => "--:")]);
    }

    public static void Row(params IEnumerable<object?> cells) =>
        Console.WriteLine($"| {string.Join(" | ", cells.Select(Cell))} |");

    private static string Cell(object? cell) => cell switch
    {
        long count => $"{count:N0}",
        double and >= 100 => $"{cell:N0}",
        double and >= 0.1 => $"{cell:0.00}",
        double => $"{cell:0.000}",
        _ => cell?.ToString() ?? "–",
    };
}
