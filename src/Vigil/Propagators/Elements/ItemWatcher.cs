using Vigil.Kernel;

namespace Vigil.Propagators.Elements;

/// <summary>
/// One trigger on each item of an array, shared by all the root's elements over it. It queues those whose index allows the item
/// and whose result has a value that the item lost. The values of items and results lie within 0..63. It constrains nothing
/// itself.
/// </summary>
internal sealed class ItemWatcher(Store store, int[] items) : Propagator(store)
{
    /// <summary>For each item, its values at its last event.</summary>
    private readonly int _seen = store.NewCell(-1, items.Length);
    private Pile<(int Index, int Result, int Shift, int Id)> _elements = new();

    public override IEnumerable<int> Variables => [];

    /// <summary>
    /// Adds an element that stays active for good. Its first item belongs to the index value <paramref name="first"/>.
    /// </summary>
    public void Add(Store store, Propagator element, int index, long first, int result)
    {
        if (_elements.Push((index, result, (int)(first - store.Of(index).Origin), element.Id)) == 0) store.Activate(this);
    }

    public override bool Activate(Store store)
    {
        for (int i = 0; i < items.Length; i++) store.Subscribe(this, items[i], Change.Any, i);
        return true;
    }

    public override bool Wake(Store store, int tag)
    {
        ulong values = store.Of(items.At(tag)).Bits, lost = (ulong)store.Cell(_seen + tag) & ~values;
        store.SetCell(_seen + tag, (long)values);
        for (int start = 0; start < _elements.Count; start += 64)
        {
            // Which elements are affected is hard to predict, so they are found without a branch.
            ulong affected = 0;
            for (int i = Math.Min(_elements.Count, start + 64) - 1; i >= start; i--)
            {
                ref (int Index, int Result, int Shift, int Id) element = ref _elements[i];
                ulong isWanted = (store.Of(element.Result).Bits & lost) != 0 ? 1UL : 0UL;
                affected = (affected << 1) | ((store.Of(element.Index).Bits >> (element.Shift + tag)) & isWanted);
            }
            for (; affected != 0; affected &= affected - 1)
                store.Schedule(store.PropagatorWithId(_elements[start + Bitset.Lowest(affected)].Id));
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => true;
}
