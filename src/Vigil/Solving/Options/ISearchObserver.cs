namespace Vigil;

/// <summary>Follows depth-first search. During a call, <see cref="Solver.Domain"/> gives the current domains.</summary>
public interface ISearchObserver
{
    /// <summary>Search reached a node after successful propagation.</summary>
    void Node(bool isSolution);

    /// <summary>Search took the left branch, <c>variable == value</c>, or the right one, <c>variable != value</c>.</summary>
    /// <remarks>
    /// With a <see cref="ValueOrder"/> that keeps several values, this is the value that it splits at or leaves out.
    /// </remarks>
    void Branch(IntExpr variable, long value, bool isLeft);

    /// <summary>Search left the deepest branch that it was in.</summary>
    void Leave(bool isLeft);

    /// <summary>Search began again from the root, with this many backtracks allowed.</summary>
    /// <remarks>Only the command's random restarts do so.</remarks>
    void Restart(long backtrackLimit)
    {
    }
}
