using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// The decisions that search must take first, one to a level: assumptions, and then the way to the unexplored solutions.
/// </summary>
/// <remarks>
/// It enumerates in space for one branch, with no clause for a solution (after Gebser, Kaufmann and Schaub 2009).
/// </remarks>
internal sealed class GuidingPath
{
    private Pile<Step> _steps = new();

    public int Count => _steps.Count;

    public int Assumptions { get; private set; }

    public Atom this[int step] => _steps[step].Atom;

    public ReadOnlySpan<Step> Steps => _steps.Span;

    public void Reset(ReadOnlySpan<Atom> assumptions)
    {
        _steps.Count = 0;
        foreach (Atom atom in assumptions) _steps.Push(new Step(atom, IsOpen: false));
        Assumptions = assumptions.Length;
    }

    /// <summary>Adds a decision whose negation is still to be explored.</summary>
    public void Push(Atom decision) => _steps.Push(new Step(decision, IsOpen: true));

    public void Follow(ReadOnlySpan<Step> path)
    {
        foreach (Step step in path) _steps.Push(step);
    }

    /// <summary>Closes the first open step, and gives the path to its other branch; null if none is open.</summary>
    public Step[]? GiveAway()
    {
        Step[]? gift = Step.FirstAlternative(Steps);
        if (gift is not null) _steps[gift.Length - 1] = new Step(!gift[^1].Atom, IsOpen: false);
        return gift;
    }

    /// <summary>
    /// Leaves the subtree below the first steps, which has no new solution, for the next. False if there is none.
    /// </summary>
    /// <remarks>All steps but the last then are as they were.</remarks>
    public bool Leave(int steps)
    {
        while (steps > 0 && !_steps[steps - 1].IsOpen) steps--;
        if (steps == 0) return false;

        // A bound replaces the weaker one before it, so that a walk through a wide domain takes one step.
        Atom other = !_steps[steps - 1].Atom;
        if (steps - 1 > Assumptions && _steps[steps - 2] is (Atom before, false) && Tightens(other, before)) steps--;
        _steps.Count = steps - 1;
        _steps.Push(new Step(other, IsOpen: false));
        return true;
    }

    private static bool Tightens(Atom bound, Atom before) => bound.Kind is AtomKind.AtMost or AtomKind.AtLeast
        && bound.Variable == before.Variable && bound.Kind == before.Kind && before.HoldsFor(bound.Value);
}
