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

    /// <summary>
    /// Goes on to the next solution, and leaves it in the store. The first call needs a store at its fixed point.
    /// </summary>
    /// <remarks>
    /// It can go on after the node limit too. Once exhausted it needs <see cref="Enter"/>, and once interrupted it is over.
    /// </remarks>
    public abstract Outcome Next();

    /// <summary>Takes back the node at which it met the limit. It counts that node when it goes on.</summary>
    public void UncountNode() => Nodes--;

    /// <summary>Drops what it was searching, for the part of the tree that a path stands for.</summary>
    public abstract void Enter(Step[] path);

    /// <summary>Moves off the current solution, without searching on. False if nothing is left.</summary>
    public abstract bool Pass();

    /// <summary>What is left to search, the current node included. It is right after an interruption too.</summary>
    public abstract Step[] Rest();

    /// <summary>Gives up the open branch that is nearest to the root; null if there is none to give.</summary>
    public abstract Step[]? GiveAway();

    /// <summary>Hears of a solution from elsewhere. One that is no better may still follow.</summary>
    public abstract void Beat(Incumbent best);
}
