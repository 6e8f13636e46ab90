using System.Diagnostics;
using Vigil.Kernel;
using Vigil.Propagators.Sets;

namespace Vigil.Propagators.Counting;

// Reasons: with the past domains and the opposite of the inference there is no flow, and the cut that shows it is the reason.
internal sealed partial class GlobalCardinality
{
    private const int NoItem = -1;

    private readonly long[] _cutValues = new long[values.Length];

    /// <summary>
    /// The items' first domains, where a value that is not counted can be looked for without crossing wide gaps.
    /// </summary>
    private readonly (long Min, long Max)[][] _firstRanges =
        store.Log is null ? [] : [.. items.Select(x => store.Ranges(x).ToArray())];

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        Read(why);
        if (hint >= 0)
        {
            int rank = atom.Kind == AtomKind.NotEqual ? values.AsSpan().BinarySearch(atom.Value) : -1;
            why.AddConfinement(atom, values);
            _flow.Options[hint].SetToOnly(rank < 0 ? Others : rank);
        }
        else if (atom.Kind == AtomKind.AtLeast)
        {
            SetBounds(~hint, _flow.Lower[~hint], Math.Min(_flow.Upper[~hint], atom.Value - 1));
        }
        else
        {
            SetBounds(~hint, Math.Max(_flow.Lower[~hint], atom.Value + 1), _flow.Upper[~hint]);
        }
        ExplainShortage(why, hint >= 0 ? hint : NoItem);
    }

    public override void ExplainFailure(Explanation why, int hint)
    {
        Read(why);
        ExplainShortage(why, NoItem);
    }

    private void Read(Explanation why)
    {
        _isPruned = false;
        for (int i = 0; i < items.Length; i++)
        {
            Span<ulong> options = _flow.Options[i];
            options.Clear();
            foreach (ValueWindow window in _windows) AddOptions(options, window, window.In(why, items[i]));
            if (HadOtherValue(why, items[i], _firstRanges[i])) options.Include(Others);
        }
        for (int bin = 0; bin < Others; bin++) SetBounds(bin, why.Min(counts[bin]), why.Max(counts[bin]));
    }

    private bool HadOtherValue(Explanation why, int x, (long Min, long Max)[] ranges)
    {
        long min = why.Min(x), max = why.Max(x);
        foreach ((long first, long last) in ranges)
        {
            for (long value = Math.Max(first, min); value <= Math.Min(last, max); value++)
            {
                if (values.AsSpan().BinarySearch(value) < 0 && why.Contains(x, value)) return true;
            }
        }
        return false;
    }

    private void ExplainShortage(Explanation why, int assumedItem)
    {
        Shortage shortage = _flow.Repair();
        Debug.Assert(shortage != Shortage.None);
        int size = 0;
        foreach (int bin in _flow.Cut.Members())
        {
            _cutValues[size++] = values[bin];
            if (shortage != Shortage.Items && _flow.Upper[bin] < items.Length)
                AddUnlessAssumed(why, Atom.AtMost(counts[bin], _flow.Upper[bin]));
            if (shortage != Shortage.Room && _flow.Lower[bin] > 0)
                AddUnlessAssumed(why, Atom.AtLeast(counts[bin], _flow.Lower[bin]));
        }

        ReadOnlySpan<long> cut = _cutValues.AsSpan(0, size);
        for (int i = 0; i < items.Length; i++)
        {
            if (i == assumedItem) continue;
            bool isInside = _flow.BinOf(i) == Flow.Nowhere ? i == _flow.Homeless : _flow.Cut.Has(_flow.BinOf(i));
            if (shortage == Shortage.Room && isInside) why.AddWithin(items[i], cut);
            if (shortage == Shortage.Items && !isInside) why.AddOutside(items[i], cut);
        }
    }

    /// <summary>The only bound of the network that did not hold is the opposite of the inference.</summary>
    private static void AddUnlessAssumed(Explanation why, Atom bound)
    {
        if (why.IsTrue(bound)) why.Add(bound);
    }
}
