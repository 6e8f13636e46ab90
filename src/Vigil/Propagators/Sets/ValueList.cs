using Vigil.Kernel;

namespace Vigil.Propagators.Sets;

/// <summary>
/// Pruning to, and reasons about, a list of sorted, different values. Nothing here takes time by a domain's width.
/// </summary>
internal static class ValueList
{
    /// <summary>A domain with more values is too large to lose them one by one.</summary>
    public const long MostValuesRemoved = 1 << 16;

    public static bool IsLarge(this Domains domains, int x) =>
        domains.Max(x) - domains.Min(x) >= MostValuesRemoved && domains.Count(x) > MostValuesRemoved;

    /// <summary>
    /// Whether the values between two others span more than a word. In a large domain, they wait for a bound to reach them.
    /// </summary>
    public static bool IsWideBetween(this Domains domains, int x, long below, long above) =>
        domains.Next(x, below + 1) is long first && first < above && domains.Previous(x, above - 1) - first >= 64;

    /// <summary>Removes the values between two others. False on a failure.</summary>
    public static bool RemoveBetween(this Store store, int x, long below, long above, int hint)
    {
        for (long from = store.Next(x, below + 1); from < above; from = store.Next(x, from + 64))
        {
            if (!store.RemoveAll(x, from, Bitset.Between(0, above - 1 - from), hint)) return false;
        }
        return true;
    }

    /// <summary>Removes the values that are not in a list, which must not be empty. False on a failure.</summary>
    /// <param name="store">The store.</param>
    /// <param name="x">The variable.</param>
    /// <param name="values">The list.</param>
    /// <param name="hint">The hint of each change.</param>
    /// <param name="isComplete">False if a wide gap is left, so that the call must be repeated when a bound moves.</param>
    public static bool Confine(this Store store, int x, ReadOnlySpan<long> values, int hint, out bool isComplete)
    {
        isComplete = true;
        if (!store.SetMin(x, values[0], hint) || !store.SetMax(x, values[^1], hint)) return false;
        int first, last;
        while ((first = values.BinarySearch(store.Min(x))) < 0)
        {
            if (!store.SetMin(x, values[~first], hint)) return false;
        }
        while ((last = values.BinarySearch(store.Max(x))) < 0) store.SetMax(x, values[~last - 1], hint);

        bool isLarge = store.IsLarge(x);
        for (int i = first; i < last; i++)
        {
            if (isLarge && store.IsWideBetween(x, values[i], values[i + 1])) isComplete = false;
            else store.RemoveBetween(x, values[i], values[i + 1], hint);
        }
        return true;
    }

    /// <summary>
    /// Adds what <see cref="Confine"/> needed for an atom, beyond the reason for the variable to be in the list.
    /// </summary>
    public static void AddConfinement(this Explanation why, Atom atom, ReadOnlySpan<long> values)
    {
        int place = values.BinarySearch(atom.Value);
        int below = (place < 0 ? ~place : place) - 1, above = place < 0 ? ~place : place + 1;
        if (atom.Kind == AtomKind.AtLeast && below >= 0) why.Add(Atom.AtLeast(atom.Variable, values[below] + 1));
        if (atom.Kind == AtomKind.AtMost && above < values.Length) why.Add(Atom.AtMost(atom.Variable, values[above] - 1));
    }

    /// <summary>Adds why the variable had no value outside the list.</summary>
    public static void AddWithin(this Explanation why, int x, ReadOnlySpan<long> values)
    {
        int first = values.BinarySearch(why.Min(x)), last = values.BinarySearch(why.Max(x));
        for (int i = first; i < last; i++)
        {
            if (values[i] + 1 < values[i + 1]) why.AddHoles(x, values[i] + 1, values[i + 1] - 1);
        }
        while (first > 0 && values[first - 1] == values[first] - 1) first--;
        while (last + 1 < values.Length && values[last + 1] == values[last] + 1) last++;
        if (first == last) why.Add(Atom.Equal(x, values[first]));
        else why.Add(Atom.AtLeast(x, values[first]), Atom.AtMost(x, values[last]));
    }

    /// <summary>Adds why the variable had no value of the list. One bound stands for all the values beyond it.</summary>
    public static void AddOutside(this Explanation why, int x, ReadOnlySpan<long> values)
    {
        if (values.IsEmpty) return;
        long min = why.Min(x), max = why.Max(x);
        int below = ~values.BinarySearch(min), notAbove = ~values.BinarySearch(max), above = values.Length - notAbove;
        if (min == max && below > 0 && above > 0 && values[notAbove] - values[below - 1] == 2)
        {
            why.Add(Atom.Equal(x, min));
            return;
        }
        if (below > 0) why.Add(below == 1 ? Atom.NotEqual(x, values[0]) : Atom.AtLeast(x, values[below - 1] + 1));
        foreach (long hole in values[below..notAbove]) why.Add(Atom.NotEqual(x, hole));
        if (above > 0) why.Add(above == 1 ? Atom.NotEqual(x, values[^1]) : Atom.AtMost(x, values[notAbove] - 1));
    }
}
