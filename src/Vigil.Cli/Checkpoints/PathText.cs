using System.Globalization;
using Vigil.Cli.Running;

namespace Vigil.Cli.Checkpoints;

/// <summary>
/// Subproblems as text, such as <c>0=1? 4!=2 7&lt;=5?</c>. A variable is its place among the file's, and <c>?</c> marks an open
/// step.
/// </summary>
internal sealed class PathText(Problem problem)
{
    /// <summary>In the order of <see cref="StepKind"/>.</summary>
    private static readonly string[] Symbols = ["=", "!=", "<=", ">="];

    private readonly int[] _places = PlacesOf(problem);

    public string[] Write(IEnumerable<Subproblem> subproblems) =>
        [.. subproblems.Select(subproblem => string.Join(' ', subproblem.Steps.Select(problem.OnVariable).Select(Write)))];

    /// <param name="texts">One for each subproblem.</param>
    /// <param name="path">The file that they come from, for errors.</param>
    public Subproblem[] Read(string[] texts, string path) =>
    [
        .. texts.Select(text => new Subproblem(text.Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(step => Read(step) ?? throw Unreadable(step, path)))),
    ];

    private static CommandException Unreadable(string step, string path) =>
        StoredFile.Damaged(path, $"'{step[..Math.Min(step.Length, 50)]}' is no step in this model.");

    private static int[] PlacesOf(Problem problem)
    {
        int[] places = new int[problem.Model.Variables.Count];
        foreach ((int place, IntVar? variable) in problem.Declared.Index())
        {
            if (variable is not null) places[variable.Index] = place;
        }
        return places;
    }

    private string Write(SearchStep step) => FormattableString.Invariant(
        $"{_places[((IntVar)step.Variable).Index]}{Symbols[(int)step.Kind]}{step.Value}{(step.IsOpen ? "?" : "")}");

    private SearchStep? Read(string step)
    {
        int start = step.AsSpan().IndexOfAny("=!<>"), end = step.IndexOf('=', StringComparison.Ordinal) + 1;
        bool isOpen = step.EndsWith('?');
        return end > 0 && Array.IndexOf(Symbols, step[start..end]) is int kind and >= 0
            && int.TryParse(step.AsSpan(0, start), NumberStyles.None, CultureInfo.InvariantCulture, out int place)
            && long.TryParse(step.AsSpan(end..^(isOpen ? 1 : 0)), CultureInfo.InvariantCulture, out long value)
            && value is >= -ValueSet.MaxMagnitude and <= ValueSet.MaxMagnitude
            && place < problem.Declared.Count && problem.Declared[place] is IntVar variable
            ? new SearchStep(variable, (StepKind)kind, value, isOpen)
            : null;
    }
}
