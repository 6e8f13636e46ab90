using Vigil.Formats.FlatZinc;
using Vigil.Formats.Text;

namespace Vigil.Formats;

/// <summary>A problem read from FlatZinc.</summary>
/// <remarks>A variable that has no bounds, and gets none from the constraints, is searched within assumed ones.</remarks>
public sealed class FlatZincFile
{
    internal FlatZincFile(Model model, FlatZincOutput[] outputs) => (Model, Outputs) = (model, outputs);

    /// <summary>The variables that remain after simplifying, the constraints, the objective and the search order.</summary>
    public Model Model { get; }

    /// <summary>What the file asks to print of a solution, in its order.</summary>
    public IReadOnlyList<FlatZincOutput> Outputs { get; }

    /// <summary>What the file minimises or maximises; null if nothing.</summary>
    internal IntExpr? Objective { get; init; }

    internal bool Maximizes { get; init; }

    /// <summary>The variables in the file's order of declaration; null for each that was replaced.</summary>
    internal IReadOnlyList<IntVar?> Declared { get; init; } = [];

    /// <summary>The restarts that the file asks for, to be given to <see cref="SolveOptions.RestartSchedule"/>.</summary>
    internal RestartSchedule? Restarts { get; init; }

    /// <summary>The names of the solve item's annotations that have no effect.</summary>
    internal IReadOnlyCollection<string> IgnoredAnnotations { get; init; } = [];

    /// <summary>For each constraint of the model, the line on which it starts; 0 if it comes from no single line.</summary>
    internal IReadOnlyList<int> ConstraintLines { get; init; } = [];

    /// <summary>The bounds that were given to variables declared with none.</summary>
    internal IReadOnlyList<(IntExpr Variable, long Bound)> AssumedBounds { get; init; } = [];

    /// <summary>How many Booleans were replaced by the constraints that they controlled.</summary>
    internal int ReplacedBooleans { get; init; }

    /// <inheritdoc cref="MinionFile.Load"/>
    public static FlatZincFile Load(string path, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return FlatZincReader.Read(SourceText.Load(path, cancellationToken), recoverTrees: true, cancellationToken);
    }

    /// <inheritdoc cref="MinionFile.Parse"/>
    public static FlatZincFile Parse(string text, string name = "input", CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(name);
        return FlatZincReader.Read(SourceText.Of(text, name), recoverTrees: true, cancellationToken);
    }

    /// <summary>
    /// Whether the objective has no declared bound, and the solution is so large that an assumed one may be what stops it.
    /// </summary>
    internal bool IsHeldByAssumedBound(Solver solver) =>
        AssumedBounds.Any(end => ReferenceEquals(end.Variable, Objective) && Math.Abs(solver[end.Variable]) > int.MaxValue / 1024)
        && AssumedBounds.Any(end => (double)solver[end.Variable] / end.Bound > 0.99);
}
