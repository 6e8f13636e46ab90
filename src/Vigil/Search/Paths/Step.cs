using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>A branch on the way to a node. If it is open, the other branch is still to be searched.</summary>
/// <remarks>A path of steps thus stands for the subtree at its end, and the other branch of each open step.</remarks>
internal readonly record struct Step(Atom Atom, bool IsOpen)
{
    /// <summary>The path to the other branch of the first open step; null if none is open.</summary>
    public static Step[]? FirstAlternative(ReadOnlySpan<Step> path)
    {
        for (int i = 0; i < path.Length; i++)
        {
            if (path[i].IsOpen) return [.. path[..i], new Step(!path[i].Atom, IsOpen: false)];
        }
        return null;
    }
}
