namespace Vigil.Formats.Tests.Minion;

internal static class Reading
{
    /// <summary>Reads a file whose second line starts with <paramref name="body"/>, in the variables section.</summary>
    public static MinionFile File(string body) => MinionFile.Parse($"MINION 3 **VARIABLES**\n{body}\n**EOF**");

    /// <summary>The printed values of each solution, in the order of search.</summary>
    public static List<string> Solutions(MinionFile file)
    {
        List<string> solutions = [];
        using var solver = new Solver(file.Model, new SolveOptions { Search = SearchMode.DepthFirst });
        while (solver.Next()) solutions.Add(string.Join(' ', file.PrintRows.SelectMany(row => row).Select(term => solver[term])));
        return solutions;
    }
}
