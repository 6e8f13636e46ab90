using Vigil.Kernel;

namespace Vigil.Propagators.Booleans;

/// <summary>
/// flag(v) ⇔ x = v at the root, for some values of a domain that fits a word. Domain consistent, with one call for all lost
/// values.
/// </summary>
/// <remarks>A tag or hint is a value's bit.</remarks>
internal sealed class ValueFlags(Store store, int x) : RootPropagator(store)
{
    private const int DomainTag = -1;

    private readonly long _origin = store.Of(x).Origin;
    private readonly (int Variable, int On, int Off)[] _flags = new (int, int, int)[Bitset.Highest(store.Of(x).Bits) + 1];

    /// <summary>The cell of the values with a flag that x had when it was last looked at.</summary>
    private readonly int _remaining = store.NewCell(0);

    public override IEnumerable<int> Variables => _flags.Select(flag => flag.Variable).Append(x);

    public override IEnumerable<int> Occurrences =>
        _flags.Where(flag => flag != default).SelectMany(flag => new[] { flag.Variable, x });

    /// <summary>
    /// Ties a value that x has to a variable with the two values on and off. False if the value has a flag already.
    /// </summary>
    public bool TryAdd(Store store, long value, (int Variable, int On, int Off) flag)
    {
        int bit = (int)(value - _origin);
        if (_flags[bit] != default) return false;
        _flags[bit] = flag;
        store.SetCell(_remaining, store.Cell(_remaining) | (1L << bit));
        return true;
    }

    public override bool Activate(Store store)
    {
        store.Subscribe(this, x, Change.Any, DomainTag);
        for (int bit = 0; bit < _flags.Length; bit++)
        {
            if (_flags[bit] == default) continue;
            store.Subscribe(this, _flags[bit].Variable, Change.Fixed, bit);
            if (store.IsFixed(_flags[bit].Variable) && !Wake(store, bit)) return false;
        }
        return Wake(store, DomainTag);
    }

    public override bool Wake(Store store, int tag)
    {
        if (tag != DomainTag)
        {
            return store.Min(_flags.At(tag).Variable) == _flags.At(tag).On
                ? store.Assign(x, _origin + tag, tag)
                : store.Remove(x, _origin + tag, tag);
        }

        ulong values = store.Of(x).Bits, remaining = (ulong)store.Cell(_remaining);
        store.SetCell(_remaining, (long)(remaining & values));
        for (ulong lost = remaining & ~values; lost != 0; lost &= lost - 1)
        {
            int bit = Bitset.Lowest(lost);
            if (!store.Assign(_flags.At(bit).Variable, _flags.At(bit).Off, bit)) return false;
        }
        if ((values & (values - 1)) != 0 || (values & remaining) == 0) return true;
        int last = Bitset.Lowest(values);
        return store.Assign(_flags.At(last).Variable, _flags.At(last).On, last);
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        (int flag, int on, int off) = _flags[hint];
        if (atom.Variable == x) why.Add(Atom.Equal(flag, atom.Kind == AtomKind.Equal ? on : off));
        else why.Add(new Atom(x, atom.Value == on ? AtomKind.Equal : AtomKind.NotEqual, _origin + hint));
    }
}
