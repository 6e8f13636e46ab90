using Vigil.Kernel;

namespace Vigil.Propagators.Elements;

/// <summary>
/// items[index - first] = result, where the domains of index and result each fit a word.
/// Domain consistent, with one word operation for each value of the index.
/// </summary>
internal sealed class SmallElement(Store store, int[] items, int index, long first, int result)
    : Selector(store, items, index, first, result)
{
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

        if (useless != 0 && !store.RemoveAll(Index, index.Origin, useless, NoCommonValue)) return false;
        if (index.Min == index.Max) return EquateChosen(store);
        return offered == wanted || store.RemoveAll(Result, origin, ~offered, NoItemOffers);
    }
}
