using Vigil.Kernel;

namespace Vigil.Compiling;

/// <summary>
/// Holds back each of the root's inequalities until the next, because an equation comes as two opposite ones in a row.
/// </summary>
/// <param name="store">The variables.</param>
/// <param name="post">Enforces an inequality or an equation. False if that fails at once.</param>
internal sealed class EquationFinder(Store store, Predicate<Leaf> post)
{
    /// <summary>A longer equation is faster as two incremental inequalities.</summary>
    private const int MostTerms = 24;

    private SumFormula? _held;

    /// <summary>Posts the last inequality. False if that fails at once.</summary>
    public bool Finish() => _held is null || post(_held);

    /// <summary>Takes an inequality. False if what it posts fails at once.</summary>
    public bool Add(SumFormula next)
    {
        (SumFormula? held, _held) = (_held, next);
        if (held is null) return true;
        if (held.Sum.Terms.Length > MostTerms || !held.Sum.IsOppositeOf(next.Sum)) return post(held);
        _held = null;
        return post(Sums.Equation(store, held.Sum, negate: () => new AtLeastFormula(1, [!held, !next])));
    }
}
