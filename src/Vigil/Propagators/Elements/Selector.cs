using Vigil.Kernel;
using Vigil.Propagators.Comparisons;

namespace Vigil.Propagators.Elements;

/// <summary>items[index - first] = result: the satisfying sets and explanations that all its algorithms share.</summary>
internal abstract class Selector(Store store, int[] items, int index, long first, int result) : Propagator(store), IDisentailable
{
    /// <summary>The hints: why an inference was made.</summary>
    protected const int OutOfRange = 0, NoCommonValue = 1, NoItemOffers = 2, Chosen = 3;

    /// <summary>The tag of a change to the index or the result. An item's tag is its position.</summary>
    protected const int IndexOrResult = -1;

    public override IEnumerable<int> Variables => [.. items, index, result];

    protected int[] Items => items;

    protected int Index => index;

    protected long First => first;

    protected int Result => result;

    private long Last => first + items.Length - 1;

    public override bool Activate(Store store)
    {
        if (!store.SetMin(index, first, OutOfRange) || !store.SetMax(index, Last, OutOfRange)) return false;
        SubscribeToItems(store);
        store.Subscribe(this, index, Change.Any, IndexOrResult);
        store.Subscribe(this, result, Change.Any, IndexOrResult);
        return store.Schedule(this);
    }

    public override bool Wake(Store store, int tag) =>
        (tag != IndexOrResult && !store.Contains(index, first + tag)) || store.Schedule(this);

    public bool IsDisentailed(Domains domains) => FirstChoice(domains) > Last;

    public sealed override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        long choice = FirstChoice(domains);
        return choice <= Last && set.Add(Atom.Equal(index, choice)) && Link(choice).AddSatisfyingSet(domains, set);
    }

    public sealed override void Explain(Explanation why, Atom atom, int hint)
    {
        if (hint == OutOfRange) return;
        if (hint == NoCommonValue)
        {
            Link(atom.Value).ExplainRefutation(why);
        }
        else if (hint == Chosen)
        {
            why.Add(Atom.Equal(index, why.Min(index)));
            Link(why.Min(index)).Explain(why, atom);
        }
        else
        {
            ExplainResult(why, atom);
        }
    }

    public sealed override void ExplainFailure(Explanation why, int hint)
    {
        long min = Math.Max(first, why.Min(index)), max = Math.Min(Last, why.Max(index));
        if (min > first) why.Add(Atom.AtLeast(index, Math.Min(min, Last + 1)));
        if (max < Last) why.Add(Atom.AtMost(index, Math.Max(max, first - 1)));
        for (long value = min; value <= max; value++)
        {
            if (why.Contains(index, value)) Link(value).ExplainRefutation(why);
            else why.Add(Atom.NotEqual(index, value));
        }
    }

    protected virtual void SubscribeToItems(Store store)
    {
        foreach (long value in store.Values(index)) store.Subscribe(this, ItemAt(value), Change.Any, (int)(value - first));
    }

    protected bool MakesHoles(Store store) => Equal.AreHolesWorthwhile(store, store.Max(result) - store.Min(result));

    protected int ItemAt(long value) => items.At((int)(value - first));

    protected Equal Link(long value) => new(ItemAt(value), 0, result);

    /// <summary>All that is left to do once the index is fixed.</summary>
    protected bool EquateChosen(Store store) =>
        Link(store.Min(index)).Enforce(store, Chosen)
        && (!store.IsFixed(result) || !store.IsFixedTo(ItemAt(store.Min(index)), store.Min(result)) || store.Sleep(this));

    private long FirstChoice(Domains domains)
    {
        long value = domains.Next(index, first);
        while (value <= Last && Link(value).IsRefuted(domains)) value = domains.Next(index, value + 1);
        return value;
    }

    /// <summary>
    /// Each item satisfies the atom, or cannot be chosen. A bound of the index is named only as far as it is needed.
    /// </summary>
    private void ExplainResult(Explanation why, Atom atom)
    {
        long min = why.Min(index), max = why.Max(index), below = min - 1, above = max + 1;
        while (below >= first && AlwaysHolds(why, OnItem(below))) below--;
        while (above <= Last && AlwaysHolds(why, OnItem(above))) above++;
        if (below >= first) why.Add(Atom.AtLeast(index, below + 1));
        if (above <= Last) why.Add(Atom.AtMost(index, above - 1));
        for (long value = min; value <= max; value++)
        {
            Atom onItem = OnItem(value);
            if (!AlwaysHolds(why, onItem)) why.Add(why.Contains(index, value) ? onItem : Atom.NotEqual(index, value));
        }

        Atom OnItem(long value) => new(ItemAt(value), atom.Kind, atom.Value);
    }

    private static bool AlwaysHolds(Explanation why, Atom atom)
    {
        long min = why.RootMin(atom.Variable), max = why.RootMax(atom.Variable);
        return atom.Kind == AtomKind.NotEqual ? atom.Value < min || atom.Value > max : atom.HoldsFor(min) && atom.HoldsFor(max);
    }
}
