using Vigil.Kernel;

namespace Vigil.Propagators.Generic;

/// <summary>Satisfying sets for a constraint that is too hard to solve, but whose generator can often refute it.</summary>
internal static class OpenSets
{
    /// <summary>
    /// Adds <c>x == min</c> and <c>x == max</c> for each variable, and returns true. If any is unfixed, its two atoms exclude
    /// each other and so imply anything (Definition 5 of the paper). The generator is asked again whenever a bound moves.
    /// </summary>
    public static bool AddBounds(this SatisfyingSet set, Domains domains, ReadOnlySpan<int> variables)
    {
        foreach (int x in variables)
        {
            set.Add(Atom.Equal(x, domains.Min(x)));
            if (!domains.IsFixed(x)) set.Add(Atom.Equal(x, domains.Max(x)));
        }
        return true;
    }
}
