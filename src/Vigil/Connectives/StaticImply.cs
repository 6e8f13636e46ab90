using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>
/// control ⇒ C, for a child that is <see cref="IDisentailable"/>. While the control is open, each change in the child's scope has
/// it checked (section 5.5 of the paper).
/// </summary>
internal sealed class StaticImply(Store store, Atom control, Propagator consequence) : HalfReifier(store, control, consequence)
{
    public override bool Propagate(Store store) => Wake(store, 0);

    protected override void AwaitControl(Store store) => store.Subscribe(this, Consequence.Scope, Change.Any);

    protected override bool CanHold(Store store)
    {
        store.DisentailmentChecks++;
        return !((IDisentailable)Consequence).IsDisentailed(store);
    }
}
