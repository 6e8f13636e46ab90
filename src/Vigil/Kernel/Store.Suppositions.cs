namespace Vigil.Kernel;

// Suppositions: domains narrowed for the length of a question to a satisfying set generator, with no event and no log entry.
internal sealed partial class Store
{
    private Pile<(int Variable, Domain Old)> _suppositions = new();

    /// <summary>The number of suppositions in force. No domain may change in any other way while there are some.</summary>
    public int Suppositions => _suppositions.Count;

    /// <summary>Keeps only the values in <c>min..max</c>. False, with nothing changed, if there are none.</summary>
    public bool Suppose(int x, long min, long max)
    {
        (min, max) = (Next(x, min), Previous(x, max));
        if (min > max) return false;
        ref Domain domain = ref _domains[x];
        _suppositions.Push((x, domain));
        (domain.Min, domain.Max) = (min, max);
        domain.Bits &= Bitset.Between(min - domain.Origin, max - domain.Origin);
        return true;
    }

    /// <summary>Takes back all suppositions but the first <paramref name="count"/>.</summary>
    public void KeepSuppositions(int count)
    {
        while (_suppositions.Count > count)
        {
            ref (int Variable, Domain Old) last = ref _suppositions.Pop();
            _domains[last.Variable] = last.Old;
        }
    }
}
