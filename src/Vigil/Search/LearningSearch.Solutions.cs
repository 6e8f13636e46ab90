using Vigil.Kernel;

namespace Vigil.Search;

// Assumptions, and going on after a solution.
internal sealed partial class LearningSearch
{
    private readonly List<int> _core = [];
    private bool[]? _isCounted;
    private long[]? _solution;
    private bool _hasSolution;

    /// <summary>If search ended with no solution: the indexes, in rising order, of assumptions that cannot all hold.</summary>
    public IReadOnlyList<int> Core => _core;

    /// <summary>The variables that tell solutions apart.</summary>
    private ReadOnlySpan<int> Counted => _brancher.Variables.AsSpan(0, _brancher.FirstAuxiliary);

    /// <summary>
    /// Starts again, whatever the last outcome but an interruption, for the solutions in which these atoms hold.
    /// </summary>
    /// <remarks>What was learned stays. So does the objective's bound: solutions go on being better than all before.</remarks>
    public void Assume(ReadOnlySpan<Atom> assumptions)
    {
        if (_isAtSolution && _objective is not null) Improve();
        BacktrackTo(0);
        _path.Reset(assumptions);
        _core.Clear();
        _free?.CutRunShort();
        _isAtSolution = _hasSolution = false;
    }

    /// <summary>Takes the next step of the path, or leaves its subtree if it is false. False if no subtree is left.</summary>
    private bool FollowPath()
    {
        int step = Store.Level;
        if (!Store.IsFalse(_path[step]))
        {
            Decide(_path[step]);
            return true;
        }
        if (_hasSolution) return LeaveSubtree(step + 1);

        _analyzer.FindDecisionsBehind(!_path[step], _core);
        _core.Reverse();
        for (int i = 0; i < _core.Count; i++) _core[i] = Store.Log![_core[i]].Level - 1;
        _core.Add(step);
        return false;
    }

    private bool LeaveSolution()
    {
        _isAtSolution = false;
        _hasSolution = true;
        _hints.Drop();
        if (_objective is not null)
        {
            Improve();
            return true;
        }

        _free?.IsEnumerating = true;
        _isCounted ??= MarkCounted();
        while (_path.Count < Store.Level && _isCounted[_levels[_path.Count].Decision.Variable])
            _path.Push(_levels[_path.Count].Decision);
        if (_path.Count < Store.Level && !AreCountedFixedBefore(_levels[_path.Count].LogStart)) DescendOnCounted();
        return LeaveSubtree(_path.Count);
    }

    private void Improve()
    {
        _probe!.NoteSolution();
        _objective!.Tighten(Store);
        _free?.NoteImprovement();
        BacktrackTo(0);
        Store.Schedule(_objective);
    }

    private bool LeaveSubtree(int steps)
    {
        if (!_path.Leave(steps)) return false;
        BacktrackTo(_path.Count - 1);
        return true;
    }

    private bool AreCountedFixedBefore(int position)
    {
        for (EventLog log = Store.Log!; position < log.Count; position++)
        {
            if (_isCounted![log[position].Fact.Variable]) return false;
        }
        return true;
    }

    /// <summary>
    /// Extends the path to the current solution by deciding counted variables only, so that no other branch repeats it.
    /// </summary>
    private void DescendOnCounted()
    {
        ReadOnlySpan<int> counted = Counted;
        _solution ??= new long[counted.Length];
        for (int i = 0; i < counted.Length; i++) _solution[i] = Store.Min(counted[i]);
        BacktrackTo(_path.Count);
        for (int i = 0; i < counted.Length; i++)
        {
            if (Store.IsFixed(counted[i])) continue;
            _path.Push(AsBound(Atom.Equal(counted[i], _solution[i])));
            if (Store.IsInterrupted) continue;
            Decide(_path[Store.Level]);

            // On the way to a solution only an interruption can stop it. The path must still reach the solution.
            Store.Propagate();
        }
    }

    private bool[] MarkCounted()
    {
        bool[] isCounted = new bool[Store.VariableCount];
        foreach (int x in Counted) isCounted[x] = true;
        return isCounted;
    }
}
