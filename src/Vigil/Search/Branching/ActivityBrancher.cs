using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Branches on the variable most active in recent conflicts, towards its value in the best solution or else its last one.
/// </summary>
/// <remarks>
/// See Demirović, Chu and Stuckey 2018. An integer is split where a conflict last split it, so its width does not matter.
/// </remarks>
internal sealed class ActivityBrancher
{
    private const long NoValue = long.MinValue;

    private readonly Store _store;
    private readonly ActivityHeap _heap;
    private readonly bool[] _isLinked;
    private readonly long[] _saved, _bumpedAt;
    private readonly Atom[] _splits;
    private long _conflicts;
    private bool _hasBest;

    public ActivityBrancher(Store store, bool[] isLinked, double decay, Random random)
    {
        (_store, _isLinked) = (store, isLinked);
        _heap = new ActivityHeap(store.VariableCount, decay, random);
        Array.Fill(_saved = new long[store.VariableCount], NoValue);
        _bumpedAt = new long[store.VariableCount];
        _splits = new Atom[store.VariableCount];
    }

    /// <summary>
    /// Whether to skip integers whose relations have Booleans, and split others once. If not, all are bisected.
    /// </summary>
    public bool PrefersBooleans { get; set; }

    /// <summary>Each variable's value in the best solution, once there is one.</summary>
    public ReadOnlySpan<long> Saved => _saved;

    public void Suggest(Atom atom)
    {
        if (atom.Kind != AtomKind.NotEqual) _saved[atom.Variable] = atom.Value;
    }

    public bool TryChoose(out Atom decision)
    {
        for (; _heap.Count > 0; _heap.RemoveTop())
        {
            int x = _heap.Top;
            if (_store.IsFixed(x) || (PrefersBooleans && _isLinked[x])) continue;
            long value = _saved[x] == NoValue ? _store.Min(x) : _saved[x];
            Atom split = _splits[x];
            if (split.Kind <= AtomKind.NotEqual && _store.Contains(x, value)) split = Atom.Equal(x, value);
            if (_store.IsTrue(split) || _store.IsFalse(split))
            {
                if (PrefersBooleans) continue;
                split = Atom.AtMost(x, _store.Min(x) + ((_store.Max(x) - _store.Min(x)) >> 1));
            }
            decision = split.HoldsFor(value) ? split : !split;
            return true;
        }
        decision = default;
        return false;
    }

    /// <summary>Gives a decision of the model's order the saved value. A wide domain is better served by its bound.</summary>
    public Atom Guide(Atom decision)
    {
        int x = decision.Variable;
        bool isGuided = !_isLinked[x] && _store.Of(x).Bits != 0 && _saved[x] != NoValue && _store.Contains(x, _saved[x]);
        return isGuided ? Atom.Equal(x, _saved[x]) : decision;
    }

    public void NoteConflict(ReadOnlySpan<Atom> involved)
    {
        _conflicts++;
        foreach (Atom atom in involved)
        {
            int x = atom.Variable;
            if (_bumpedAt.At(x) == _conflicts || (PrefersBooleans && _isLinked.At(x))) continue;
            (_bumpedAt.At(x), _splits.At(x)) = (_conflicts, atom);
            _heap.Bump(x);
        }
        _heap.Decay();
    }

    /// <summary>Hears that the log is about to be cut to this length.</summary>
    public void NoteBacktrack(int length)
    {
        EventLog log = _store.Log!;
        for (int position = length; position < log.Count; position++)
        {
            int x = log[position].Fact.Variable;
            if (!_hasBest && _store.IsFixed(x)) _saved.At(x) = _store.Min(x);
            if (!(PrefersBooleans && _isLinked.At(x))) _heap.Restore(x);
        }
    }

    /// <summary>A child's Boolean that is still open in a solution gets 1, because the child holds.</summary>
    public static long SavedValue(Store store, int x) => store.Log!.IsTwoValued(x) ? store.Max(x) : store.Min(x);

    /// <summary>Saves the values of a better solution: those given, or else the store's.</summary>
    public void NoteImprovement(ObjectiveBound objective, long[]? values)
    {
        _hasBest = true;
        for (int x = 0; x < _saved.Length; x++) _saved[x] = values?[x] ?? SavedValue(_store, x);
        foreach ((int x, bool maximize) in objective.Goals)
            _saved[x] = maximize ? _store.Declared(x).Max : _store.Declared(x).Min;
    }
}
