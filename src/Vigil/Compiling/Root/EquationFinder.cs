using Vigil.Kernel;

namespace Vigil.Compiling;

/// <summary>
/// Holds back each of the root's inequalities until the next, because an equation comes as two opposite ones in a row.
/// </summary>
internal sealed class EquationFinder(Store store)
{
    /// <summary>A longer equation is faster as two incremental inequalities.</summary>
    private const int MostTerms = 24;

    private SumFormula? _held;

    public IEnumerable<Propagator> Finish() => _held is null ? [] : [_held.Build()];

    /// <summary>Takes an inequality. False if one that it activates fails at once.</summary>
    public bool Add(SumFormula next)
    {
        (SumFormula? held, _held) = (_held, next);
        if (held is null) return true;
        if (held.Sum.Terms.Length > MostTerms || !held.Sum.IsOppositeOf(next.Sum)) return store.Activate(held.Build());
        _held = null;
        return store.Activate(Sums.Equation(store, held.Sum));
    }
}
