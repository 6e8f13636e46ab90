using Vigil.Kernel;

namespace Vigil.Search;

// The open search as a path: reading it, starting from it, and giving some of it away.
internal sealed partial class DepthFirstSearch
{
    /// <summary>A run of right branches is condensed each time it has grown by this many. It is a power of two.</summary>
    private const int LongRun = 64;

    /// <summary>A path that was entered, until it has been followed.</summary>
    private Step[]? _entered;
    private bool[]? _isShared;

    /// <summary>The store's variables before this one are the model's own.</summary>
    public int EndOfModel { get; init; }

    /// <summary>The variables that a path may name.</summary>
    /// <remarks>Two searches that divided an auxiliary variable would each find a solution, where the two count as one.</remarks>
    public bool[] IsShared => _isShared ??= MarkShared();

    public override void Enter(Step[] path) => (_entered, _place, _nextRestart) = (path, Place.Entering, long.MaxValue);

    public override bool Pass()
    {
        _place = LeaveSolution() ? Place.AtNode : Place.Ended;
        return !_isExhausted;
    }

    public override Step[] Rest()
    {
        if (_entered is not null || Restarts is not null) return _entered ?? [];
        return [.. Steps(_choices.Count).TakeWhile(step => IsShared[step.Atom.Variable])];
    }

    public override Step[]? GiveAway()
    {
        if (_entered is not null || _givenAway == _choices.Count) return null;
        Step[] path = [.. Steps(_givenAway + 1).TakeWhile(step => IsShared[step.Atom.Variable])];
        Step[]? gift = Step.FirstAlternative(path);
        if (gift is not null) (_givenAway, _nextRestart) = (_givenAway + 1, long.MaxValue);
        return gift;
    }

    public override void Beat(Incumbent best) => objective!.Tighten(best.Objectives);

    /// <summary>The branches from the root, as far as the given number of left ones and the right ones that follow.</summary>
    private IEnumerable<Step> Steps(int choices)
    {
        for (int depth = 0, right = 0; depth <= choices; depth++)
        {
            int end = depth + 1 < _choices.Count ? _choices[depth + 1].FirstRight : _firstRight;
            if (depth == _choices.Count) end = _rights.Count;
            for (; right < end; right++) yield return new Step(_rights[right], IsOpen: false);
            if (depth < choices) yield return new Step(_choices[depth].Decision, IsOpen: depth >= _givenAway);
        }
    }

    /// <summary>Follows the entered path, or as much of it as survives propagation, to the first node to search.</summary>
    private bool FollowEntered()
    {
        if (Store.Level > 0) Store.BacktrackTo(0);
        Store.PushLevel();
        _choices.Count = _rights.Count = _firstRight = _givenAway = _position = 0;
        _isExhausted = false;
        if (objective is not null) Store.Schedule(objective);

        bool survives = Store.Propagate();
        foreach (Step step in _entered!) IsShared[step.Atom.Variable] = true;
        foreach ((Atom atom, bool isOpen) in _entered)
        {
            if (!survives) break;
            _position = brancher.FirstUnfixed(_position);
            if (isOpen) Open(atom);
            else _rights.Push(atom);
            survives = Follow(atom);
        }
        if (!survives && Store.IsInterrupted) return false;
        _entered = null;
        return survives || Backtrack();
    }

    /// <summary>
    /// Replaces what the latest right branches say of a variable by its bounds, so that a wide domain takes no memory.
    /// </summary>
    private void Condense(int x)
    {
        int kept = _rights.Count - (LongRun - 1);
        foreach (Atom atom in _rights.Span[kept..])
        {
            bool isHole = atom.Kind == AtomKind.NotEqual && atom.Value > Store.Min(x) && atom.Value < Store.Max(x);
            if (atom.Variable != x || isHole) _rights[kept++] = atom;
        }
        if (kept == _rights.Count) return;
        _rights.Count = kept;
        _rights.Push(Atom.AtLeast(x, Store.Min(x)));
        _rights.Push(Atom.AtMost(x, Store.Max(x)));
    }

    private bool[] MarkShared()
    {
        bool[] isShared = new bool[Store.VariableCount];
        if (objective is not null) Array.Fill(isShared, true, Domains.Zero + 1, EndOfModel - Domains.Zero - 1);
        foreach (int x in brancher.Variables.AsSpan(0, brancher.FirstAuxiliary)) isShared[x] = true;
        return isShared;
    }
}
