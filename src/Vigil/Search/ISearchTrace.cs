using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Hears each step of depth-first search.</summary>
internal interface ISearchTrace
{
    void Node(bool isSolution);

    /// <summary>Search posts the decision, on the left, or its negation.</summary>
    void Branch(Atom decision, bool isLeft);

    void Leave(bool isLeft);

    void Restart(long backtrackLimit);
}
