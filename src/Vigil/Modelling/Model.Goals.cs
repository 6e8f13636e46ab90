using Vigil.Modelling;

namespace Vigil;

// What makes one solution better than another, and where to look for it.
public sealed partial class Model
{
    /// <summary>Null stands for <see cref="Penalty"/>, which is not known until the last preference is.</summary>
    private readonly List<Objective?> _objectives = [];
    private readonly List<Preference> _preferences = [];
    private readonly List<SearchPhase> _phases = [];
    private readonly Dictionary<IntVar, long> _hints = [];
    private long _totalWeight;

    /// <summary>The soft constraints, in the order they were added.</summary>
    public IReadOnlyList<Preference> Preferences => _preferences;

    /// <summary>The total weight of those soft constraints, of the ones added so far, that do not hold.</summary>
    public IntExpr Penalty =>
        Vigil.Constraints.Sum(_preferences.Select(p => p.Weight), _preferences.Select(p => (!p.Constraint).AsInt()));

    internal IReadOnlyList<Objective> Objectives =>
        _objectives.ConvertAll(goal => goal ?? new Objective(Penalty, Maximize: false));

    internal IReadOnlyList<SearchPhase> Phases => _phases;

    internal IReadOnlyList<(IntVar Variable, long Value)> Hints => [.. _hints.Select(hint => (hint.Key, hint.Value))];

    /// <summary>Asks for the smallest value. A later objective only breaks ties in the earlier ones.</summary>
    public void Minimize(IntExpr objective) => AddObjective(objective, maximize: false);

    /// <summary>Asks for the largest value. A later objective only breaks ties in the earlier ones.</summary>
    public void Maximize(IntExpr objective) => AddObjective(objective, maximize: true);

    /// <summary>Adds a soft constraint, which a solution may break at the cost of its weight.</summary>
    /// <remarks>
    /// The first call also asks for the smallest <see cref="Penalty"/>, as a call of <see cref="Minimize"/> there would.
    /// </remarks>
    public void Prefer(Constraint constraint, long weight = 1, string? name = null)
    {
        RequireOwn(Require.NotNull(constraint).Lineage, nameof(constraint));
        ArgumentOutOfRangeException.ThrowIfNegative(weight);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(weight, ValueSet.MaxMagnitude - _totalWeight);
        if (_preferences.Count == 0) _objectives.Add(null);
        _preferences.Add(new Preference(constraint, weight, name));
        _totalWeight += weight;
    }

    /// <summary>
    /// Has search try this value first. It replaces the variable's earlier hint, and never changes the solutions.
    /// </summary>
    public void Hint(IntVar variable, long value)
    {
        RequireOwn(Require.NotNull(variable).Lineage, nameof(variable));
        if (!variable.Domain.Contains(value))
            throw new ArgumentOutOfRangeException(nameof(value), value, $"The domain of {variable} is {variable.Domain}.");
        _hints[variable] = value;
    }

    /// <summary>Hints all the values of an earlier solution of this model.</summary>
    public void Hint(Solution solution)
    {
        if (Require.NotNull(solution).Owner != _owner)
            throw new ArgumentException("The solution is of another model.", nameof(solution));
        foreach (IntVar variable in _variables.Take(solution.VariableCount)) _hints[variable] = solution[variable];
    }

    /// <summary>Branches on a phase's variables after those of earlier phases, and before those that no phase names.</summary>
    /// <remarks>Auxiliary phases come last of all.</remarks>
    public void Branch(SearchPhase phase)
    {
        RequireOwn(Lineage.Of(Require.NotNull(phase).Expressions), nameof(phase));
        _phases.Add(phase);
    }

    /// <summary>
    /// A snapshot in which solutions that agree on the given variables count as one. It keeps what it can of the order.
    /// </summary>
    internal Model ProjectedOn(IEnumerable<IntVar> variables)
    {
        IntExpr[] chosen = Require.Expressions(variables);
        RequireOwn(Lineage.Of(chosen), nameof(variables));
        HashSet<IntExpr> shown = [.. chosen];
        Model projection = Snapshot();
        projection._phases.Clear();
        projection._phases.AddRange(
        [
            .. _phases.Where(phase => !phase.IsAuxiliary).Select(phase => phase.Part(shown.Contains, isAuxiliary: false)),
            .. _phases.Select(phase => phase.Part(item => item is IntVar && !shown.Contains(item), isAuxiliary: true)),
            new SearchPhase(_variables.Where(variable => !shown.Contains(variable))) { IsAuxiliary = true },
        ]);
        return projection;
    }

    private void AddObjective(IntExpr objective, bool maximize)
    {
        RequireOwn(Require.Storable(objective).Lineage, nameof(objective));
        _objectives.Add(new Objective(objective, maximize));
    }
}
