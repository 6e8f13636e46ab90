using Vigil.Kernel;

namespace Vigil.Connectives;

/// <summary>An <see cref="And"/> whose children all have a disentailment check, so that a static reifier can hold it.</summary>
internal sealed class DisentailableAnd(Store store, Propagator[] children) : And(store, children), IDisentailable
{
    public bool IsDisentailed(Domains domains)
    {
        for (int i = 0; i < Children.Length; i++)
        {
            if (!((IDisentailable)Children[i]).IsDisentailed(domains)) continue;
            RefutedChild = i;
            return true;
        }
        return false;
    }
}
