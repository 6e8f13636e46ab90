using Vigil.Search;

namespace Vigil.Solving;

/// <summary>
/// Asks one compiled model, again and again, whether some constraints can hold together. It keeps what it learns.
/// </summary>
internal sealed class AssumptionSearch
{
    private readonly SearchSetup _setup;
    private readonly bool _isConsistent;

    /// <param name="model">Gives the variables and the search order. Its objectives are ignored.</param>
    /// <param name="required">The constraints that always hold.</param>
    /// <param name="candidates">The constraints that can be assumed.</param>
    /// <param name="options">The seed and the node limit, which counts over all questions.</param>
    /// <param name="stop">Interrupts this and all later questions.</param>
    public AssumptionSearch(
        Model model, IReadOnlyList<Constraint> required, IReadOnlyList<Constraint> candidates, SolveOptions options,
        CancellationToken stop)
    {
        var extras = new SearchExtras { Constraints = required, Assumptions = candidates, IgnoresObjectives = true };
        SearchMode mode = options.Search == SearchMode.Learning ? SearchMode.Learning : SearchMode.Free;
        _setup = new SearchSetup(model, options with { Search = mode }, extras, stop);
        _isConsistent = _setup.Preprocess();
    }

    /// <summary>Looks for one solution of the required constraints and the assumed candidates.</summary>
    /// <param name="assumed">Indexes of candidates.</param>
    /// <param name="core">
    /// After <see cref="Outcome.Exhausted"/>, those of them that are enough for a conflict, in their order.
    /// </param>
    public Outcome Solve(IReadOnlyList<int> assumed, out int[] core)
    {
        core = [];
        if (_setup.Store.IsInterrupted) return Outcome.Interrupted;
        if (!_isConsistent) return Outcome.Exhausted;
        var search = (LearningSearch)_setup.Search;
        search.Assume([.. assumed.Select(candidate => _setup.Assumptions[candidate])]);
        Outcome outcome = search.Next();
        core = [.. search.Core.Select(step => assumed[step])];
        return outcome;
    }
}
