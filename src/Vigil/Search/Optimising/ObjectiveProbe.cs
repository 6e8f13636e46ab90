using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Keeps optimisation from creeping: while solutions come easily, its first decision asks for twice the last gain.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="objective">The goals.</param>
/// <param name="patience">How many easy solutions in a row it lets pass.</param>
internal sealed class ObjectiveProbe(Store store, ObjectiveBound objective, int patience)
{
    /// <summary>A solution is easy if it takes fewer failures, and a probe is given up after as many.</summary>
    private const int FewFailures = 50;

    private int _easySolutions, _failures, _goal;
    private long _step;

    /// <summary>Hears of a solution before the objective does.</summary>
    public void NoteSolution()
    {
        _easySolutions = _failures < FewFailures && objective.HasBest ? _easySolutions + 1 : 0;
        (_failures, _step, _goal) = (0, 0, 0);
        if (_easySolutions <= patience) return;
        while (store.Min(objective.Goals[_goal].Variable) == objective.Best[_goal]) _goal++;
        _step = 2 * Math.Min(Math.Abs(store.Min(objective.Goals[_goal].Variable) - objective.Best[_goal]), long.MaxValue / 4);
    }

    /// <summary>Gives up the current probe, whose step no longer fits the best solution.</summary>
    public void Drop() => _step = 0;

    public void NoteConflict()
    {
        if (_failures < FewFailures && ++_failures == FewFailures) _step = 0;
    }

    public bool TryChoose(out Atom decision)
    {
        (int x, bool maximize) = objective.Goals[_goal];
        long best = objective.Best[_goal];
        decision = default;
        if (_step == 0) return false;

        // Half of what is left at most, so that refuted probes bisect it.
        long step = Math.Min(_step, (maximize ? store.Max(x) - best : best - store.Min(x)) / 2);
        decision = maximize ? Atom.AtLeast(x, best + step) : Atom.AtMost(x, best - step);
        return step > 0 && !store.IsTrue(decision);
    }
}
