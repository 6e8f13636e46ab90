using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Atoms that one run decides before all others. The run ends if one of them turns out false.</summary>
internal sealed class Suppositions(Store store)
{
    private Pile<Atom> _atoms = new();

    /// <summary>The earlier atoms are true, and have been since this level.</summary>
    private int _next, _level;

    /// <summary>The atom that has turned out false, if any.</summary>
    public Atom? Refuted { get; private set; }

    public void Clear() => (_atoms.Count, _next, _level, Refuted) = (0, 0, 0, null);

    public void Add(Atom atom) => _atoms.Push(atom);

    public bool TryChoose(out Atom decision)
    {
        decision = default;
        if (store.Level < _level) _next = 0;
        if (_next == _atoms.Count) return false;
        while (_next < _atoms.Count && store.IsTrue(_atoms[_next])) _next++;
        _level = store.Level;
        if (_next == _atoms.Count) return false;
        decision = _atoms[_next];
        if (store.IsFalse(decision)) Refuted = decision;
        return Refuted is null;
    }
}
