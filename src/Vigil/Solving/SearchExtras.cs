using Vigil.Search;

namespace Vigil.Solving;

/// <summary>What the library's own callers can ask of a search, beyond the model and the public options.</summary>
internal sealed record SearchExtras
{
    /// <summary>The constraints to post, if not the model's.</summary>
    public IReadOnlyList<Constraint>? Constraints { get; init; }

    /// <summary>Constraints that hold only while they are assumed. They need learning, and so turn it on.</summary>
    public IReadOnlyList<Constraint> Assumptions { get; init; } = [];

    /// <summary>Values that a learning search tries first.</summary>
    public IReadOnlyList<(IntVar Variable, long Value)> Hints { get; init; } = [];

    public bool IgnoresObjectives { get; init; }

    /// <summary>The strategy of a learning search, if not the one of its mode.</summary>
    public Strategy? Strategy { get; init; }
}
