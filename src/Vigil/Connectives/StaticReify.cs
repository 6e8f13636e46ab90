using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// control ⇔ C, for children that are <see cref="IDisentailable"/>. While the control is open, each change in the scope has
/// both checked (section 5.3 of the paper). A child that decides the control is entailed, and is not activated.
/// </summary>
internal sealed class StaticReify(Store store, Atom control, Propagator positive, Propagator negative)
    : Reifier(store, control, positive, negative)
{
    public override bool Propagate(Store store)
    {
        if (IsDecided(store)) return ActivateChosen(store);
        for (int side = 0; side < 2; side++)
        {
            store.DisentailmentChecks++;
            if (((IDisentailable)Children[side]).IsDisentailed(store)) return RuleOut(store, side);
        }
        return true;
    }

    protected override bool AwaitControl(Store store)
    {
        store.Subscribe(this, Scope, Change.Any);
        return Propagate(store);
    }
}
