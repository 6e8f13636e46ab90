using Vigil.Modelling;
using Vigil.Search;
using Vigil.Solving;

namespace Vigil;

/// <summary>
/// A part of a model's search, as a path from the root. It does not depend on how the model is compiled or searched.
/// </summary>
/// <remarks>
/// It holds the assignments that meet all its steps, and those for which the first step that they break is open.
/// </remarks>
public sealed class Subproblem
{
    /// <summary>The subproblem at the end of these steps. With none, it is the whole problem.</summary>
    public Subproblem(IEnumerable<SearchStep> steps)
    {
        Steps = [.. Require.NotNull(steps)];
        foreach (SearchStep step in Steps)
        {
            if (step.Variable is null || !Enum.IsDefined(step.Kind)
                || step.Value is < -ValueSet.MaxMagnitude or > ValueSet.MaxMagnitude)
            {
                throw new ArgumentException(
                    "A step has no variable, an unknown kind, or a value that is too large.", nameof(steps));
            }
        }
    }

    /// <summary>The steps, from the root.</summary>
    public IReadOnlyList<SearchStep> Steps { get; }

    /// <summary>
    /// Divides a search into parts that share no solution and miss none. Give each to <see cref="SolveOptions.Subproblems"/>.
    /// </summary>
    /// <remarks>
    /// With an objective, two parts may differ in auxiliary variables alone. To count solutions, split a model that has none.
    /// </remarks>
    /// <param name="model">The model.</param>
    /// <param name="parts">How many parts to make. Some are empty if the search is small.</param>
    /// <param name="options">The options that the parts will be solved with. If they name subproblems, those are divided.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static IReadOnlyList<IReadOnlyList<Subproblem>> Split(
        Model model, int parts, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(parts, 1);
        model = Require.NotNull(model).Snapshot();
        options ??= new SolveOptions();
        bool skips = options is { SkipUnorderedVariables: true, Search: SearchMode.Default or SearchMode.DepthFirst };
        using var stop = new StopSignal(timeLimit: null, cancellationToken);
        var setup = new SearchSetup(
            model, options with { Search = SearchMode.DepthFirst, SkipUnorderedVariables = skips, Observer = null }, stop.Token);

        Step[][] paths = setup.Names.PathsOf(options.Subproblems ?? [new([])]);
        var splitter = new Splitter(setup.Store, setup.Brancher, ((DepthFirstSearch)setup.Search).IsShared);
        List<Step[]>[] dealt = splitter.Split(setup.Preprocess() ? paths : [], parts);
        cancellationToken.ThrowIfCancellationRequested();
        return [.. dealt.Select(setup.Names.SubproblemsOf)];
    }
}
