using Vigil.Kernel;
using Vigil.Modelling;
using Vigil.Propagators.Extrema;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Compiles minima and maxima.</summary>
internal static class Extrema
{
    public static Formula Equal(Compiler compiler, Extremum extremum, int[] arguments, int result)
    {
        (Store store, Logic logic) = (compiler.Store, compiler.Logic);
        int[] items = [.. arguments.Distinct()];
        if (items.Length <= 1) return items is [int only] ? logic.Equal(only, 0, result) : logic.False;
        if (Array.TrueForAll(items, x => Gates.IsBit(store, x))) return Gates.Equal(logic, extremum.IsMax, items, result);
        return extremum.IsMax ? Towards<Upwards>() : Towards<Downwards>();

        Leaf Towards<TDirection>() where TDirection : struct, IDirection => new(
            () => new Maximum<TDirection>(store, items, result),
            () => !logic.Equal(compiler.ValueOf(extremum, items).Variable, 0, result))
        {
            Rule = items is [int a, int b] ? new MaximumRule<TDirection>(a, b, result) : null,
        };
    }
}
