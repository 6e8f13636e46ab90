using System.Runtime.CompilerServices;
using Vigil.Modelling;
using Vigil.Solving;

namespace Vigil;

/// <summary>Solves models. Each method works on the model as it is at the call, and any number of them can run at once.</summary>
public static class ModelSolving
{
    // Low priorities make `new() { ... }` mean the options.

    /// <summary>Finds a solution, or the best one if the model has an objective.</summary>
    /// <remarks>A limit or a cancellation throws nothing: the result has the best solution and bound so far.</remarks>
    public static SolveResult Solve(this Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var solver = new Solver(model, options, cancellationToken);
        IReadOnlyList<Objective> objectives = solver.Model.Objectives;
        Solution? best = null;
        while (solver.Next())
        {
            best = solver.Solution;
            options?.Progress?.Report(Result());
            if (objectives.Count == 0) break;
        }
        return Result();

        SolveResult Result() => best?.FindViolation() is Constraint broken
            ? throw new InvalidOperationException($"Search gave an assignment that breaks {broken}.")
            : new SolveResult(solver, best, best?[objectives.Select(goal => goal.Expression)] ?? []);
    }

    /// <inheritdoc cref="Solve(Model, SolveOptions, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static SolveResult Solve(this Model model, CancellationToken cancellationToken) =>
        model.Solve(options: null, cancellationToken);

    /// <summary>Runs <c>Solve</c> on a thread of its own. The model may be changed as soon as this returns.</summary>
    /// <remarks>Cancellation completes the task with the best solution so far.</remarks>
    public static Task<SolveResult> SolveAsync(
        this Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        Model snapshot = Require.NotNull(model).Snapshot();
        return Task.Factory.StartNew(
            () => snapshot.Solve(options, cancellationToken), CancellationToken.None, TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }

    /// <inheritdoc cref="SolveAsync(Model, SolveOptions, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static Task<SolveResult> SolveAsync(this Model model, CancellationToken cancellationToken) =>
        model.SolveAsync(options: null, cancellationToken);

    /// <summary>All the solutions, each once, found as they are asked for. Objectives and soft constraints are ignored.</summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came before the end.</exception>
    public static IEnumerable<Solution> Solutions(
        this Model model, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        Enumerate(Require.NotNull(model).Snapshot(), options, cancellationToken);

    /// <summary>
    /// One solution for each combination of values that the given variables can take, found as they are asked for.
    /// </summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came before the end.</exception>
    [OverloadResolutionPriority(-1)]
    public static IEnumerable<Solution> Solutions(
        this Model model, IEnumerable<IntVar> variables, SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Enumerate(Require.NotNull(model).ProjectedOn(variables), options, cancellationToken);

    /// <summary>The number of solutions. Objectives and soft constraints are ignored.</summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came before the end.</exception>
    public static long CountSolutions(
        this Model model, SolveOptions? options = null, CancellationToken cancellationToken = default)
    {
        using var walk = new SolutionWalk(Require.NotNull(model), options, cancellationToken);
        return walk.CountAll();
    }

    /// <summary>The number of combinations of values that the given variables take in solutions.</summary>
    /// <exception cref="SearchStoppedException">A limit or a cancellation came before the end.</exception>
    [OverloadResolutionPriority(-1)]
    public static long CountSolutions(
        this Model model, IEnumerable<IntVar> variables, SolveOptions? options = null,
        CancellationToken cancellationToken = default) =>
        Require.NotNull(model).ProjectedOn(variables).CountSolutions(options, cancellationToken);

    /// <summary>Explains why there is no solution, by a minimal set of named constraints; null if there is a solution.</summary>
    /// <remarks>Constraints without a name are taken for granted. If the model names none, each is named by its text.</remarks>
    /// <exception cref="SearchStoppedException">
    /// A limit or a cancellation came before it was known whether there is a solution.
    /// </exception>
    public static ConflictSet? FindConflict(
        this Model model, SolveOptions? options = null, CancellationToken cancellationToken = default) =>
        ConflictFinder.Find(Require.NotNull(model), options ?? new SolveOptions(), cancellationToken);

    private static IEnumerable<Solution> Enumerate(Model snapshot, SolveOptions? options, CancellationToken cancellationToken)
    {
        using var walk = new SolutionWalk(snapshot, options, cancellationToken);
        while (walk.Next()) yield return walk.Solver.Solution;
    }
}
