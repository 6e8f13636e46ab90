using System.Numerics;
using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>The read-only side of the <see cref="Store"/>. A variable is an index, and no domain is ever empty.</summary>
internal abstract class Domains
{
    /// <summary>The variable that is always 0.</summary>
    public const int Zero = 0;

    private protected Pile<Domain> _domains = new();
    private protected Pile<WideDomain?> _gaps = new();
    private protected Pile<long> _cells = new();

    public int VariableCount => _domains.Count;

    public ReadOnlyDomains View
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(_domains.Span);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Domain Of(int x) => ref _domains[x];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Min(int x) => _domains[x].Min;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Max(int x) => _domains[x].Max;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFixed(int x)
    {
        ref Domain domain = ref _domains[x];
        return domain.Min == domain.Max;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFixedTo(int x, long value)
    {
        ref Domain domain = ref _domains[x];
        return ((domain.Min ^ value) | (domain.Max ^ value)) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(int x, long value)
    {
        ref Domain domain = ref _domains[x];
        if (domain.Bits == 0) return WideContains(x, value);
        ulong offset = (ulong)(value - domain.Origin);
        return offset < 64 && ((domain.Bits >> (int)offset) & 1) != 0;
    }

    /// <summary>False only if the domain is all of <c>Min..Max</c>.</summary>
    public bool MayHaveHoles(int x) => _domains[x].Bits == 0 ? _gaps[x] != null : Count(x) <= Max(x) - Min(x);

    /// <summary>The number of values. It takes constant time unless a wide domain has gaps.</summary>
    public long Count(int x)
    {
        ref Domain domain = ref _domains[x];
        if (domain.Bits != 0) return BitOperations.PopCount(domain.Bits);
        return _gaps[x]?.Count(this, domain.Min, domain.Max) ?? domain.Max - domain.Min + 1;
    }

    /// <summary>The smallest value that is at least <paramref name="value"/>, or <see cref="long.MaxValue"/>.</summary>
    public long Next(int x, long value)
    {
        ref Domain domain = ref _domains[x];
        if (value <= domain.Min) return domain.Min;
        if (value > domain.Max) return long.MaxValue;
        if (domain.Bits != 0) return value + Bitset.Lowest(domain.Bits >> (int)(value - domain.Origin));
        return _gaps[x]?.Next(this, value) ?? value;
    }

    /// <summary>The largest value that is at most <paramref name="value"/>, or <see cref="long.MinValue"/>.</summary>
    public long Previous(int x, long value)
    {
        ref Domain domain = ref _domains[x];
        if (value >= domain.Max) return domain.Max;
        if (value < domain.Min) return long.MinValue;
        if (domain.Bits != 0) return value - BitOperations.LeadingZeroCount(domain.Bits << ~(int)(value - domain.Origin));
        return _gaps[x]?.Previous(this, value) ?? value;
    }

    /// <summary>The values in rising order. The domain may shrink during the loop.</summary>
    public ValueCursor Values(int x) => new(this, x);

    /// <summary>The values as ranges in rising order, some of which may touch.</summary>
    public IEnumerable<(long Min, long Max)> Ranges(int x) => _domains[x].Bits != 0
        ? Enumerable.Range(0, 64).Select(i => Min(x) + i).Where(value => Contains(x, value)).Select(value => (value, value))
        : _gaps[x]?.Ranges(this, Min(x), Max(x)) ?? [(Min(x), Max(x))];

    /// <summary>Bit <c>i</c> tells whether the domain has <c>origin + i</c>. A domain within 0..63 has the origin 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong Window(int x, long origin)
    {
        ref Domain domain = ref _domains[x];
        return domain.Bits != 0 && origin == domain.Origin ? domain.Bits : ShiftedWindow(x, origin);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsFalse(Atom atom) => atom.Kind switch
    {
        AtomKind.Equal => !Contains(atom.Variable, atom.Value),
        AtomKind.NotEqual => IsFixedTo(atom.Variable, atom.Value),
        AtomKind.AtMost => Min(atom.Variable) > atom.Value,
        _ => Max(atom.Variable) < atom.Value,
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsTrue(Atom atom) => atom.Kind switch
    {
        AtomKind.Equal => IsFixedTo(atom.Variable, atom.Value),
        AtomKind.NotEqual => !Contains(atom.Variable, atom.Value),
        AtomKind.AtMost => Max(atom.Variable) <= atom.Value,
        _ => Min(atom.Variable) >= atom.Value,
    };

    /// <summary>The value at which an atom that is not false holds, if its variable has at most two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long EndPickedBy(Atom atom) => atom.HoldsFor(Min(atom.Variable)) ? Min(atom.Variable) : Max(atom.Variable);

    /// <summary>Reads a number that backtracking restores.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Cell(int cell) => _cells[cell];

    /// <summary>The gaps of a wide domain, if it has any.</summary>
    public WideDomain? GapsOf(int x) => _gaps[x];

    private bool WideContains(int x, long value) =>
        value >= Min(x) && value <= Max(x)
            && (_gaps[x] is not WideDomain gaps || (gaps.IsDeclared(value) && !gaps.IsHole(this, value)));

    private ulong ShiftedWindow(int x, long origin)
    {
        ref Domain domain = ref _domains[x];
        if (origin > domain.Max || origin < domain.Min - 63) return 0;
        if (domain.Bits == 0)
            return Bitset.Between(domain.Min - origin, domain.Max - origin) & (_gaps[x]?.Window(this, origin) ?? ~0UL);
        long shift = origin - domain.Origin;
        return shift >= 0 ? domain.Bits >> (int)shift : domain.Bits << (int)-shift;
    }

    internal struct ValueCursor(Domains domains, int x)
    {
        public long Current { get; private set; } = long.MinValue;

        public readonly ValueCursor GetEnumerator() => this;

        public bool MoveNext() => (Current = domains.Next(x, Current + 1)) != long.MaxValue;
    }
}
