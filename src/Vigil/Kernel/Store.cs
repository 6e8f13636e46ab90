using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>
/// The state of one search: domains, trail, triggers and queue. This part is the gateway for all domain changes.
/// </summary>
/// <remarks>
/// A change returns false, and changes nothing, if it would empty the domain. Its hint comes back to the running
/// propagator's <see cref="Propagator.Explain"/>.
/// </remarks>
internal sealed partial class Store : Domains
{
    private readonly Dictionary<long, int> _constants = [];

    /// <param name="explains">Whether to keep the event log that explanations need.</param>
    public Store(bool explains = false)
    {
        Log = explains ? new EventLog(this) : null;
        NewCell(0);
        _propagators.Push(null!);
        _agenda.Add(Cost.Linear);
        _watches.Push(default);
        Constant(0);
    }

    public EventLog? Log { get; }

    /// <summary>At a fixed point, the number of variables with more than one value.</summary>
    public int UnfixedCount { get; private set; }

    /// <summary>Makes room for this many more variables.</summary>
    public void Reserve(int variables)
    {
        _domains.Reserve(variables);
        _gaps.Reserve(variables);
        _atomLists.Reserve(variables);
        _lists.Reserve(variables);
    }

    /// <summary>Adds a variable over sorted, separate ranges. The array is kept, and must not change.</summary>
    public int NewVariable((long Min, long Max)[] ranges)
    {
        long min = ranges[0].Min, max = ranges[^1].Max;
        var domain = new Domain { Min = min, Max = max, Owner = _domains.Count };
        if (max - min < 64 && min == (int)min)
        {
            domain.Origin = min >= 0 && max < 64 ? 0 : (int)min;
            foreach ((long first, long last) in ranges)
                domain.Bits |= Bitset.Between(first - domain.Origin, last - domain.Origin);
        }
        _gaps.Push(domain.Bits == 0 && ranges.Length > 1 ? new WideDomain(ranges) : null);
        AddTriggerLists(min, max);
        if (min < max) UnfixedCount++;
        Log?.AddVariable(domain);
        return _domains.Push(domain);
    }

    public int NewVariable(long min, long max) => min == max ? Constant(min) : NewVariable([(min, max)]);

    /// <summary>The variable that is always this value.</summary>
    public int Constant(long value) =>
        _constants.TryGetValue(value, out int x) ? x : _constants[value] = NewVariable([(value, value)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SetMin(int x, long value, int hint = 0) => value <= Min(x) || RaiseMin(x, value, hint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool SetMax(int x, long value, int hint = 0) => value >= Max(x) || LowerMax(x, value, hint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Remove(int x, long value, int hint = 0) => !Contains(x, value) || RemovePresent(x, value, hint);

    public bool Assign(int x, long value, int hint = 0)
    {
        ref Domain domain = ref _domains[x];
        if (!Contains(x, value)) return Conflict(Atom.Equal(x, value), hint);
        if (domain.Min == domain.Max) return true;
        Save(ref domain);
        domain.Min = domain.Max = value;
        domain.Bits &= 1UL << (int)(value - domain.Origin);
        return Changed(x, AtomKind.Equal, value, hint);
    }

    /// <summary>
    /// Fixes unfixed variables, each to its lower bound for <c>2x</c> or its upper one for <c>2x + 1</c>, with no log.
    /// </summary>
    /// <remarks>The reader of events calls it. A variable that no trigger hears then needs no event.</remarks>
    public void AssignEnds(ReadOnlySpan<int> ends)
    {
        Debug.Assert(Log is null);
        Span<Domain> domains = _domains.Span;
        Span<Audience> audiences = _audiences.Span;
        int unheard = _unheardDomains.Count;
        foreach (int end in ends)
        {
            ref Domain domain = ref domains.At(end >> 1);
            Debug.Assert(domain.Min < domain.Max && domain.Owner >= 0);
            if (audiences.At(end >> 1) == Audience.None) _unheardDomains.Push(domain);
            else Save(ref domain);
            long value = Unsafe.Add(ref domain.Min, end & 1);
            (domain.Min, domain.Max) = (value, value);
            domain.Bits &= 1UL << (int)(value - domain.Origin);
        }
        UnfixedCount -= _unheardDomains.Count - unheard;
    }

    /// <summary>Makes the atom true.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Post(Atom atom, int hint = 0) => atom.Kind switch
    {
        AtomKind.Equal => Assign(atom.Variable, atom.Value, hint),
        AtomKind.NotEqual => Remove(atom.Variable, atom.Value, hint),
        AtomKind.AtMost => SetMax(atom.Variable, atom.Value, hint),
        _ => SetMin(atom.Variable, atom.Value, hint),
    };

    /// <summary>Removes <c>origin + i</c> for each bit <c>i</c>. Each removal is explained alone, as <c>x != value</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool RemoveAll(int x, long origin, ulong values, int hint = 0)
    {
        values &= Window(x, origin);
        return values == 0 || RemoveAllPresent(x, origin, values, hint);
    }

    /// <summary>Reports that the running propagator's constraint cannot hold. It always returns false.</summary>
    /// <param name="hint">Comes back to <see cref="Propagator.ExplainFailure"/>.</param>
    public bool Fail(int hint = Propagator.Refuted) => Conflict(Atom.False, hint, isFailure: true);

    /// <summary>Makes the atom true for no reason, as search does.</summary>
    public bool Decide(Atom atom)
    {
        _running = LogEntry.Decision;
        return Post(atom);
    }

    /// <summary>Posts an inference on behalf of a propagator that is not running.</summary>
    public bool Infer(Propagator source, Atom atom, int hint)
    {
        _running = source.Id;
        return Post(atom, hint);
    }

    private bool RaiseMin(int x, long value, int hint)
    {
        ref Domain domain = ref _domains[x];
        if (value > domain.Max) return Conflict(Atom.AtLeast(x, value), hint);
        Save(ref domain);
        if (domain.Bits != 0)
        {
            domain.Bits &= ~0UL << (int)(value - domain.Origin);
            domain.Min = (long)domain.Origin + Bitset.Lowest(domain.Bits);
        }
        else
        {
            domain.Min = _gaps[x]?.Next(this, value) ?? value;
        }
        return Changed(x, AtomKind.AtLeast, value, hint);
    }

    private bool LowerMax(int x, long value, int hint)
    {
        ref Domain domain = ref _domains[x];
        if (value < domain.Min) return Conflict(Atom.AtMost(x, value), hint);
        Save(ref domain);
        if (domain.Bits != 0)
        {
            domain.Bits &= ~0UL >> ~(int)(value - domain.Origin);
            domain.Max = (long)domain.Origin + Bitset.Highest(domain.Bits);
        }
        else
        {
            domain.Max = _gaps[x]?.Previous(this, value) ?? value;
        }
        return Changed(x, AtomKind.AtMost, value, hint);
    }

    private bool RemovePresent(int x, long value, int hint)
    {
        ref Domain domain = ref _domains[x];
        if (domain.Min == domain.Max) return Conflict(Atom.NotEqual(x, value), hint);
        Save(ref domain);
        if (domain.Bits != 0) SetBits(ref domain, domain.Bits & ~(1UL << (int)(value - domain.Origin)));
        else if (value == domain.Min) domain.Min = Next(x, value + 1);
        else if (value == domain.Max) domain.Max = Previous(x, value - 1);
        else AddHole(x, value);
        return Changed(x, AtomKind.NotEqual, value, hint);
    }

    private bool RemoveAllPresent(int x, long origin, ulong values, int hint)
    {
        ref Domain domain = ref _domains[x];
        if (domain.Bits == 0 || Log != null)
        {
            for (; values != 0; values &= values - 1)
            {
                if (!RemovePresent(x, origin + Bitset.Lowest(values), hint)) return false;
            }
            return true;
        }

        long shift = origin - domain.Origin;
        ulong kept = domain.Bits & ~(shift >= 0 ? values << (int)shift : values >> (int)-shift);
        if (kept == 0) return false;
        Save(ref domain);
        SetBits(ref domain, kept);
        return true;
    }

    private void AddHole(int x, long value)
    {
        (_gaps[x] ??= new WideDomain([Declared(x)])).AddHole(this, value);
        _newHoles.Push(Atom.Equal(x, value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetBits(ref Domain domain, ulong bits)
    {
        domain.Bits = bits;
        domain.Min = (long)domain.Origin + Bitset.Lowest(bits);
        domain.Max = (long)domain.Origin + Bitset.Highest(bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Changed(int x, AtomKind kind, long value, int hint) => Log is null || Log.Record(x, kind, value, _running, hint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Conflict(Atom atom, int hint, bool isFailure = false)
    {
        Log?.RecordConflict(atom, _running, hint, isFailure);
        return false;
    }
}
