using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>Atoms to decide before all else, for a few failures.</summary>
internal sealed class ValueHints(Store store, params Atom[] atoms)
{
    private int _failuresLeft = 20, _next;

    public bool TryChoose(out Atom decision)
    {
        for (; _next < atoms.Length; _next++)
        {
            decision = atoms[_next];
            if (!store.IsTrue(decision) && !store.IsFalse(decision)) return true;
        }
        decision = default;
        return false;
    }

    public void NoteConflict()
    {
        if (_failuresLeft > 0) _next = --_failuresLeft > 0 ? 0 : atoms.Length;
    }

    public void Drop() => (_failuresLeft, _next) = (0, atoms.Length);
}
