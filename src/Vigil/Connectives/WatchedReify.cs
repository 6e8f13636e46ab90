using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// control ⇔ C. While the control is open, it watches a satisfying set of C and one of its negation (section 5.4 of the paper).
/// A child that decides the control is entailed, and is not activated.
/// </summary>
internal sealed class WatchedReify(Store store, Atom control, Propagator positive, Propagator negative)
    : Reifier(store, control, positive, negative)
{
    private const int ControlTag = 2;

    private readonly WatchedSet[] _sets = [new(0), new(1)];

    public override bool Wake(Store store, int tag) => IsDecided(store)
        ? ActivateChosen(store)
        : tag == ControlTag || _sets[tag].TryMoveTo(store, this, Children[tag]) || RuleOut(store, tag);

    protected override bool AwaitControl(Store store)
    {
        store.Subscribe(this, Control, ControlTag);
        store.Subscribe(this, !Control, ControlTag);
        return Wake(store, 0) && (store.IsAsleep(this) || Wake(store, 1));
    }
}
