using System.Runtime.InteropServices;
using Vigil.Kernel;
using Vigil.Propagators.Elements;
using Vigil.Propagators.Small;

namespace Vigil.Compiling;

/// <summary>Compiles the choice of an item by an index.</summary>
internal static class Elements
{
    private const int MostZerosAdded = 1 << 12;

    /// <summary>items[index - first] = result.</summary>
    public static Formula Equal(Compiler compiler, int[] items, int index, long first, int result)
    {
        Store store = compiler.Store;
        long min = Math.Max(first, store.Min(index)), max = Math.Min(first + items.Length - 1, store.Max(index));
        if (min > max) return compiler.Logic.False;
        if (min == max)
            return compiler.Logic.And(compiler.Logic.Is(index, min), compiler.Logic.Equal(items[min - first], 0, result));

        int[] reachable = items[(int)(min - first)..(int)(max - first + 1)];
        return Leaf.Pair(() => Build(compiler, reachable, index, min, result),
            () => new NotElement(store, reachable, index, min, result), new ElementRule(reachable, index, min, result));
    }

    /// <summary>
    /// The same, with a result of 0 where the index is out of range; null if the index reaches too far for padding.
    /// </summary>
    public static Formula? EqualOrZero(Compiler compiler, int[] items, int index, long first, int result)
    {
        long before = Math.Max(0, first - compiler.Store.Min(index));
        long after = Math.Max(0, compiler.Store.Max(index) - first - items.Length + 1);
        if (before > MostZerosAdded || after > MostZerosAdded) return null;
        int[] padded = [.. Enumerable.Repeat(Domains.Zero, (int)before), .. items,
            .. Enumerable.Repeat(Domains.Zero, (int)after)];
        return Equal(compiler, padded, index, first - before, result);
    }

    /// <summary>The watcher of these items, if they and the result suit one.</summary>
    private static ItemWatcher? WatcherOf(Compiler compiler, int[] items, int result)
    {
        Store store = compiler.Store;
        if (!items.Append(result).All(x => SmallDomains.Suits(store, x)) || Array.TrueForAll(items, store.IsFixed)) return null;
        return CollectionsMarshal.GetValueRefOrAddDefault(compiler.ItemWatchers, items, out _) ??= new ItemWatcher(store, items);
    }

    private static Selector Build(Compiler compiler, int[] items, int index, long first, int result)
    {
        Store store = compiler.Store;
        if (store.Of(index).Bits != 0 && store.Of(result).Bits != 0)
            return new SmallElement(store, items, index, first, result, WatcherOf(compiler, items, result));
        return Array.TrueForAll(items, store.IsFixed)
            ? new ConstantElement(store, items, index, first, result)
            : new Element(store, items, index, first, result);
    }
}
