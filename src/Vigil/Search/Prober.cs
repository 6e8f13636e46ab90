using System.Numerics;
using Vigil.Kernel;

namespace Vigil.Search;

/// <summary>
/// Singleton consistency (Debruyne and Bessiere 1997): removes each value whose assignment makes propagation fail.
/// </summary>
/// <param name="store">A store at its fixed point.</param>
/// <param name="variables">The variables to probe.</param>
/// <param name="boundsOnly">Whether to leave inner values alone.</param>
/// <param name="limited">Whether to stop after a few passes.</param>
/// <param name="inner">Runs inside each probe, if given.</param>
internal sealed class Prober(Store store, int[] variables, bool boundsOnly, bool limited, Prober? inner)
{
    private readonly int _mostPasses = limited ? Math.Clamp(BitOperations.Log2((uint)variables.Length), 1, 5) : int.MaxValue;
    private bool _hasPruned;

    /// <summary>False on a failure or an interruption.</summary>
    public bool Run()
    {
        if (inner?.Run() == false) return false;
        _hasPruned = true;
        for (int pass = 0; _hasPruned && pass < _mostPasses; pass++)
        {
            _hasPruned = false;
            foreach (int x in variables)
            {
                if (!Shave(x, fromBelow: true) || !Shave(x, fromBelow: false)) return false;
            }
            if (!boundsOnly && !ProbeInnerValues()) return false;
        }
        return true;
    }

    /// <summary>Tries slices at one end that double while they fail, so that a wide domain takes few probes.</summary>
    private bool Shave(int x, bool fromBelow)
    {
        for (long width = 1; width > 0 && !store.IsFixed(x);)
        {
            width = Math.Min(width, store.Max(x) - store.Min(x));
            Atom slice = fromBelow ? Atom.AtMost(x, store.Min(x) + width - 1) : Atom.AtLeast(x, store.Max(x) - width + 1);
            if (Survives(slice)) width /= 2;
            else if (Exclude(slice)) width = Math.Min(width, long.MaxValue / 2) * 2;
            else return false;
        }
        return true;
    }

    private bool ProbeInnerValues()
    {
        foreach (int x in variables)
        {
            foreach (long value in store.Values(x))
            {
                if (value > store.Min(x) && value < store.Max(x) && !Survives(Atom.Equal(x, value))
                    && !Exclude(Atom.Equal(x, value)))
                {
                    return false;
                }
            }
        }
        return true;
    }

    private bool Survives(Atom supposition)
    {
        store.PushLevel();
        bool survives = store.Decide(supposition) && store.Propagate() && inner?.Run() != false;
        store.BacktrackTo(store.Level - 1);
        return survives;
    }

    private bool Exclude(Atom failed)
    {
        _hasPruned = true;
        return !store.IsInterrupted && store.Decide(!failed) && store.Propagate();
    }
}
