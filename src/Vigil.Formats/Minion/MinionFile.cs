using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Formats;

/// <summary>A problem read from Minion's input format, version 3.</summary>
/// <remarks>Solve its model with <see cref="SearchMode.DepthFirst"/> to search in Minion's order.</remarks>
public sealed class MinionFile
{
    internal MinionFile(Model model, Declarations declarations, SearchSection search, List<int> constraintLines)
    {
        Model = model;
        Declarations = declarations;
        PrintRows = search.PrintRows();
        Objectives = search.Objectives;
        Maximizes = search.Maximizes;
        ConstraintLines = constraintLines;
    }

    /// <summary>The variables in order of declaration, the constraints, the objectives and the search order.</summary>
    public Model Model { get; }

    /// <summary>What the file asks to print of a solution, row by row.</summary>
    public IReadOnlyList<IReadOnlyList<IntExpr>> PrintRows { get; }

    /// <summary>What the file minimises or maximises, the most important first; empty if nothing.</summary>
    public IReadOnlyList<IntExpr> Objectives { get; }

    /// <summary>For each constraint of the file, in the model's order, the line on which it starts.</summary>
    internal IReadOnlyList<int> ConstraintLines { get; }

    internal Declarations Declarations { get; }

    internal bool Maximizes { get; }

    /// <summary>Where <c>**EOF**</c> starts in the text.</summary>
    internal int End { get; init; }

    /// <summary>Reads a file, which may be compressed with gzip or bzip2.</summary>
    /// <exception cref="InputException">The file cannot be read, or is not valid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static MinionFile Load(string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new MinionReader(SourceText.Load(path, cancellationToken), cancellationToken).Read(new OrderOverrides());
    }

    /// <summary>Reads the text of a file. Errors call it <paramref name="name"/>.</summary>
    /// <exception cref="InputException">The text is not valid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static MinionFile Parse(string text, string name = "input", CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return new MinionReader(SourceText.Of(text, name), cancellationToken).Read(new OrderOverrides());
    }
}
