using Vigil.Modelling;
using Vigil.Propagators.Lexicographic;

namespace Vigil.Compiling;

/// <summary>Compiles dictionary order.</summary>
internal static class Orderings
{
    public static Formula Of(Compiler compiler, LexOrder order, int[] arguments)
    {
        // A position with one variable on both sides decides nothing.
        int[] positions = [.. Enumerable.Range(0, order.Length).Where(i => arguments[i] != arguments[order.Length + i])];
        int[] xs = Array.ConvertAll(positions, i => arguments[i]);
        int[] ys = Array.ConvertAll(positions, i => arguments[order.Length + i]);
        if (xs.Length == 0) return compiler.Logic.Truth(!order.Strict);
        if (xs.Length == 1) return compiler.Logic.LessOrEqual(xs[0], order.Strict ? 1 : 0, ys[0]);

        return order.Consistency == Consistency.Domain && xs.Union(ys).Count() < 2 * xs.Length
            ? Leaf.Pair(() => new RepeatedLex(compiler.Store, xs, ys, order.Strict),
                () => new RepeatedLex(compiler.Store, ys, xs, !order.Strict))
            : Leaf.Pair(() => new Lex(compiler.Store, xs, ys, order.Strict),
                () => new Lex(compiler.Store, ys, xs, !order.Strict));
    }
}
