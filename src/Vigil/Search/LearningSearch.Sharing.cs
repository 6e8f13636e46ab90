using Vigil.Kernel;

namespace Vigil.Search;

// Working beside other searches of the same model: paths, solutions and clauses.
internal sealed partial class LearningSearch
{
    public override void Enter(Step[] path)
    {
        Assume([]);
        _path.Follow(path);

        // A false step then leaves its subtree, and is no failed assumption.
        _hasSolution = true;
    }

    public override bool Pass() => LeaveSolution();

    public override Step[] Rest() => _path.Steps.ToArray();

    public override Step[]? GiveAway() => _path.GiveAway();

    public override void Beat(Incumbent best)
    {
        if (_isAtSolution) LeaveSolution();
        if (!_objective!.Tighten(best.Objectives)) return;
        if (best.Values is not null) _free?.NoteImprovement(best.Values);
        _probe!.Drop();
        BacktrackTo(0);
        Store.Schedule(_objective);
    }

    /// <summary>Whether this search gives the variable a meaning of its own, so that no other can use a clause on it.</summary>
    public bool IsPrivate(int x) => _cost?.IsSpare(x) == true;

    /// <summary>Restarts, and keeps for ever the clauses that another search has learned.</summary>
    public void Adopt(IEnumerable<Atom[]> clauses)
    {
        if (_isAtSolution) throw new InvalidOperationException("The search is at a solution.");
        BacktrackTo(0);
        foreach (Atom[] clause in clauses) _isRefuted = _isRefuted || !Clauses.Require(Store, clause);
    }
}
