namespace Vigil;

/// <summary>The kinds of search. All are complete.</summary>
public enum SearchMode
{
    /// <summary><see cref="Free"/>, or <see cref="Learning"/> if the model has a search order.</summary>
    /// <remarks>An <see cref="SolveOptions.Observer"/> makes it <see cref="DepthFirst"/>.</remarks>
    Default,

    /// <summary>Depth first in the model's order, with no learning.</summary>
    DepthFirst,

    /// <summary>The model's order, with a clause learned from each failure.</summary>
    Learning,

    /// <summary>Learning with Vigil's own order and restarts. The model's order gets a share of the search.</summary>
    Free,
}
