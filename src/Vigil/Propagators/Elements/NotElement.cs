using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Propagators.Elements;

/// <summary>The index is out of range, or items[index - first] ≠ result. Domain consistent, in linear time.</summary>
internal sealed class NotElement(Store store, int[] items, int index, long first, int result) : Propagator(store), IDisentailable
{
    /// <summary>The hints: which variable lost a value.</summary>
    private const int OnIndex = 0, OnItem = 1, OnResult = 2;

    public override IEnumerable<int> Variables => [.. items, index, result];

    private long Last => first + items.Length - 1;

    public override bool Activate(Store store)
    {
        store.Subscribe(this, items, Change.Fixed);
        store.Subscribe(this, index, Change.Any);
        store.Subscribe(this, result, Change.Fixed);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        if (!store.IsFixed(result)) return OnlyOffer(store) is not long offer || store.Remove(result, offer, OnResult);

        long value = store.Min(result);
        for (long choice = store.Next(index, first); choice <= Last; choice = store.Next(index, choice + 1))
        {
            if (store.IsFixedTo(ItemAt(choice), value) && !store.Remove(index, choice, OnIndex)) return false;
        }
        return !store.IsFixed(index) || !IsInRange(store) || store.Remove(ItemAt(store.Min(index)), value, OnItem);
    }

    public bool IsDisentailed(Domains domains) => domains.IsFixed(result) && OnlyOffer(domains) == domains.Min(result);

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (!IsInRange(domains))
            return set.Add(domains.Min(index) < first ? Atom.AtMost(index, first - 1) : Atom.AtLeast(index, Last + 1));
        foreach (long choice in domains.Values(index))
        {
            var differs = new NotEqual(ItemAt(choice), 0, result);
            if (!differs.IsRefuted(domains)) return set.Add(Atom.Equal(index, choice)) && differs.AddSatisfyingSet(domains, set);
        }
        return false;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == OnResult) ExplainOffer(why, atom.Value);
        else if (hint == OnItem) why.Add(Atom.Equal(index, why.Min(index)), Atom.Equal(result, atom.Value));
        else why.Add(Atom.Equal(ItemAt(atom.Value), why.Min(result)), Atom.Equal(result, why.Min(result)));
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        why.AddBounds(result);
        ExplainOffer(why, why.Min(result));
    }

    private int ItemAt(long choice) => items[choice - first];

    private bool IsInRange(Domains domains) => domains.Min(index) >= first && domains.Max(index) <= Last;

    /// <summary>The value that the chosen item must have, if there is one.</summary>
    private long? OnlyOffer(Domains domains)
    {
        if (!IsInRange(domains)) return null;
        long offer = domains.Min(ItemAt(domains.Min(index)));
        foreach (long choice in domains.Values(index))
        {
            if (!domains.IsFixedTo(ItemAt(choice), offer)) return null;
        }
        return offer;
    }

    private void ExplainOffer(Explanation why, long offer)
    {
        why.AddBounds(index);
        for (long choice = why.Min(index), max = why.Max(index); choice <= max; choice++)
            why.Add(why.Contains(index, choice) ? Atom.Equal(ItemAt(choice), offer) : Atom.NotEqual(index, choice));
    }
}
