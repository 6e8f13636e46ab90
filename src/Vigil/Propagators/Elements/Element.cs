using Vigil.Kernel;

namespace Vigil.Propagators.Elements;

/// <summary>
/// items[index - first] = result. Domain consistent, 64 values at a time, while the result has at most 4,096 values.
/// A larger result is kept within the bounds of the items.
/// </summary>
internal sealed class Element(Store store, int[] items, int index, long first, int result)
    : Selector(store, items, index, first, result)
{
    private const int MostValuesChecked = 4096;

    public override bool Propagate(Store store)
    {
        if (store.IsFixed(Index)) return EquateChosen(store);

        long min = long.MaxValue, max = long.MinValue;
        bool isCovered = false;
        foreach (long choice in store.Values(Index))
        {
            int item = ItemAt(choice);
            if (Link(choice).IsRefuted(store))
            {
                if (!store.Remove(Index, choice, NoCommonValue)) return false;
                continue;
            }
            min = Math.Min(min, store.Min(item));
            max = Math.Max(max, store.Max(item));
            isCovered = isCovered || Covers(store, item);
        }

        if (store.IsFixed(Index)) return EquateChosen(store);
        if (isCovered) return true;
        return store.SetMin(Result, min, NoItemOffers) && store.SetMax(Result, max, NoItemOffers)
            && (!MakesHoles(store) || store.Count(Result) > MostValuesChecked || RemoveUnoffered(store));
    }

    private bool Covers(Domains domains, int item) =>
        domains.Min(item) <= domains.Min(Result) && domains.Max(item) >= domains.Max(Result) && !domains.MayHaveHoles(item);

    private bool RemoveUnoffered(Store store)
    {
        for (long origin = store.Min(Result); origin != long.MaxValue; origin = store.Next(Result, origin + 64))
        {
            ulong missing = store.Window(Result, origin);
            foreach (long choice in store.Values(Index))
            {
                missing &= ~store.Window(ItemAt(choice), origin);
                if (missing == 0) break;
            }
            if (!store.RemoveAll(Result, origin, missing, NoItemOffers)) return false;
        }
        return true;
    }
}
