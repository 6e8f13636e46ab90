using Vigil.Formats.FlatZinc;
using Vigil.Formats.Text;

namespace Vigil.Formats.Tests.FlatZinc;

/// <summary>Reads and solves FlatZinc text.</summary>
internal static class Flat
{
    public static FlatZincFile Read(string text, bool recoverTrees = true) =>
        FlatZincReader.Read(SourceText.Of(text, "test.fzn"), recoverTrees, CancellationToken.None);

    /// <summary>The output values of each solution, joined by spaces, in the order found.</summary>
    public static List<string> Solutions(string text, bool recoverTrees = true, SearchMode mode = SearchMode.DepthFirst)
    {
        FlatZincFile file = Read(text, recoverTrees);
        using var solver = new Solver(file.Model, new SolveOptions { Search = mode, RestartSchedule = file.Restarts });
        List<string> solutions = [];
        while (solver.Next())
            solutions.Add(string.Join(' ', file.Outputs.SelectMany(output => output.Items).Select(item => solver[item])));
        return solutions;
    }

    /// <summary>Every row of <paramref name="length"/> values from <paramref name="min"/> to <paramref name="max"/>.</summary>
    public static IEnumerable<int[]> Assignments(int length, int min, int max) => length == 0
        ? [[]]
        : from start in Assignments(length - 1, min, max)
          from last in Enumerable.Range(min, max - min + 1)
          select (int[])[.. start, last];
}
