using Vigil.Kernel;

namespace Vigil.Propagators.Elements;

/// <summary>
/// items[index - first] = result, where the domains of index and result each fit a word.
/// Domain consistent, with one word operation for each value of the index.
/// </summary>
internal sealed class SmallElement(Store store, int[] items, int index, long first, int result, ItemWatcher? watcher)
    : Selector(store, items, index, first, result)
{
    /// <summary>The values that the last pruning left, so that it need not run again for its own changes.</summary>
    private ulong _keptChoices, _keptValues;

    /// <summary>The last pruning's number, and a cell that holds it until backtracking undoes that pruning.</summary>
    private long _pruning;
    private readonly int _standingPruning = store.NewCell(-1);

    public override bool Wake(Store store, int tag) => tag != IndexOrResult
        ? base.Wake(store, tag)
        : (store.Of(Index).Bits == _keptChoices & store.Of(Result).Bits == _keptValues & store.Cell(_standingPruning) == _pruning)
            || store.Schedule(this);

    public override bool Propagate(Store store)
    {
        ref readonly Domain index = ref store.Of(Index), result = ref store.Of(Result);
        if (index.Min == index.Max) return EquateChosen(store);

        ulong wanted = result.Bits, offered = 0, useless = 0;
        long origin = result.Origin;
        int[] items = Items;
        int shift = (int)(index.Origin - First);
        for (ulong choices = index.Bits; choices != 0; choices &= choices - 1)
        {
            int choice = Bitset.Lowest(choices);
            ulong common = store.Window(items.At(choice + shift), origin) & wanted;
            offered |= common;
            useless |= (common == 0 ? 1UL : 0UL) << choice;
        }
        if ((useless | (offered ^ wanted)) == 0) return true;

        ulong kept = index.Bits & ~useless;
        if (!store.RemoveAll(Index, index.Origin, useless, NoCommonValue)) return false;
        if (index.Min == index.Max) return EquateChosen(store);
        (_keptChoices, _keptValues) = (kept, offered);
        store.SetCell(_standingPruning, ++_pruning);
        return store.RemoveAll(Result, origin, ~offered, NoItemOffers);
    }

    protected override void SubscribeToItems(Store store)
    {
        if (watcher is not null && store.Level == 0) watcher.Add(store, this, Index, First, Result);
        else base.SubscribeToItems(store);
    }
}
