using Vigil.Kernel;
using Vigil.Propagators.Booleans;

namespace Vigil.Compiling;

/// <summary>Gathers the root's constraints <c>b ⇔ x == v</c> by their variable x.</summary>
internal sealed class FlagCollector(Store store)
{
    private readonly Dictionary<int, ValueFlags> _flagsOf = [];

    public IEnumerable<Propagator> Finish() => _flagsOf.Values;

    /// <summary>Takes the formula, if it suits.</summary>
    public bool TryAdd(Formula formula) => formula is XorFormula { Operands: [AtomFormula left, AtomFormula right] }
        && (TryAdd(left.Atom, !right.Atom) || TryAdd(right.Atom, !left.Atom));

    private bool TryAdd(Atom test, Atom flag)
    {
        if (test.Kind == AtomKind.NotEqual) (test, flag) = (!test, !flag);
        (int x, int b) = (test.Variable, flag.Variable);
        if (test.Kind != AtomKind.Equal || x == b || store.Of(x).Bits == 0 || store.IsFalse(test)) return false;
        if (store.Min(b) != 0 || store.Max(b) != 1 || flag.HoldsFor(0) == flag.HoldsFor(1)) return false;
        if (!_flagsOf.TryGetValue(x, out ValueFlags? flags)) _flagsOf[x] = flags = new ValueFlags(store, x);
        return flags.TryAdd(store, test.Value, flag.HoldsFor(1) ? (b, 1, 0) : (b, 0, 1));
    }
}
