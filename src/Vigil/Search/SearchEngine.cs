using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Where a search has paused.</summary>
internal enum Outcome { Solution, Exhausted, NodeLimit, Interrupted }

/// <summary>A complete search that pauses at each solution. With an objective, each solution is better than the last.</summary>
internal abstract class SearchEngine(Store store)
{
    public long NodeLimit { get; set; } = long.MaxValue;

    public long Nodes { get; protected set; }

    public long Failures { get; protected set; }

    protected Store Store { get; } = store;

    /// <summary>Goes on to the next solution, and leaves it in the store. The first call needs a store at its fixed point.</summary>
    /// <remarks>After any other outcome it must not be called again.</remarks>
    public abstract Outcome Next();
}
