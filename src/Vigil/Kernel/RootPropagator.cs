using System.Diagnostics;

namespace Vigil.Kernel;

/// <summary>A propagator that is never a child: a faster form of what holds at the root, or a part of search.</summary>
internal abstract class RootPropagator(Store store) : Propagator(store)
{
    public sealed override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) =>
        throw new UnreachableException("Only a parent asks for a satisfying set.");
}
