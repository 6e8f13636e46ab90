using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>control ⇒ C. While the control is open, it watches a satisfying set of C (section 5.6 of the paper).</summary>
internal sealed class WatchedImply(Store store, Atom control, Propagator consequence) : HalfReifier(store, control, consequence)
{
    private WatchedSet _set = new(0);

    protected override bool CanHold(Store store) => _set.TryMoveTo(store, this, Consequence);
}
