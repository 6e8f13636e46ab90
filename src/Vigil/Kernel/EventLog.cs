using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>Each fact that became true above the root, in order and with its source. It can show any earlier domain.</summary>
internal sealed partial class EventLog(Store store)
{
    /// <summary>Stands for the entry of a fact that holds at the root.</summary>
    public const int None = -1;

    private const int MostEntriesOfLevel = 1 << 18, MoreForEachVariable = 16;

    private Pile<LogEntry> _entries = new();
    private Pile<History> _histories = new();
    private Pile<int> _rootChanges = new();

    /// <summary>From this position on, a new bound overwrites the last, so that slow convergence takes no memory.</summary>
    private int _crowdedFrom = MostEntriesOfLevel;
    private int _firstOverwritten = int.MaxValue;

    public int Count => _entries.Count;

    public LogReader? Reader { get; set; }

    /// <summary>The last failure: an atom that could not be posted, or a call of <see cref="Store.Fail"/>.</summary>
    public (Atom Atom, int Source, int Hint, bool IsFailure) Conflict { get; private set; }

    public ref readonly LogEntry this[int position] => ref _entries[position];

    public void AddVariable(in Domain domain) => _histories.Push(new History
    {
        Root = domain,
        IsTwoValued = domain.Max - domain.Min == 1,
        LastMin = None,
        LastMax = None,
        LastValue = None,
        Removals = Unindexed,
    });

    public bool IsTwoValued(int x) => _histories[x].IsTwoValued;

    /// <summary>Takes a variable that has changed at the root, where nothing is logged, since there was a reader.</summary>
    public bool TryTakeRootChange(out int x)
    {
        x = _rootChanges.Count > 0 ? _rootChanges.Pop() : None;
        if (x != None) _histories[x].HasRootChange = false;
        return x != None;
    }

    /// <summary>
    /// Where a reader that had come to this position must go on: earlier, if a bound has been overwritten since.
    /// </summary>
    public int ResumeFrom(int position)
    {
        (position, _firstOverwritten) = (Math.Min(position, _firstOverwritten), int.MaxValue);
        return position;
    }

    public void SetHint(int position, int hint) => _entries[position] = _entries[position] with { Hint = hint };

    /// <summary>The bound that the entry of a bound replaced.</summary>
    public long BoundBefore(int position)
    {
        ref LogEntry entry = ref _entries[position];
        if (entry.Previous != None) return _entries[entry.Previous].Fact.Value;
        ref Domain root = ref _histories[entry.Fact.Variable].Root;
        return entry.Fact.Kind == AtomKind.AtLeast ? root.Min : root.Max;
    }

    /// <summary>Logs a change that has just been made, and what it did to the bounds. It returns true.</summary>
    public bool Record(int x, AtomKind kind, long value, int source, int hint)
    {
        ref History history = ref _histories[x];
        long min = store.Min(x), max = store.Max(x);
        if (Reader is not null) store.Schedule(Reader);
        if (source == LogEntry.Decision) MakeRoom();
        if (store.Level == 0)
        {
            history.Root = store.Of(x);
            if (Reader is null || history.HasRootChange) return true;
            history.HasRootChange = true;
            _rootChanges.Push(x);
        }
        else if (history.IsTwoValued)
        {
            Append(ref history, min > history.Root.Min ? Atom.AtLeast(x, min) : Atom.AtMost(x, max), source, hint, kind);
        }
        else
        {
            if (kind == AtomKind.NotEqual) IndexRemoval(ref history, value);
            Append(ref history, new Atom(x, kind, value), source, hint, kind);
            bool isAllSaid = min != max && (kind == AtomKind.AtLeast ? min == value : kind == AtomKind.AtMost && max == value);
            if (!isAllSaid) AppendConsequences(ref history, x, kind);
        }
        return true;
    }

    public void RecordConflict(Atom atom, int source, int hint, bool isFailure) => Conflict = (atom, source, hint, isFailure);

    public void Truncate(int count)
    {
        while (_entries.Count > count)
        {
            ref LogEntry entry = ref _entries.Pop();
            Chain(ref _histories[entry.Fact.Variable], entry.Fact.Kind) = entry.Previous;
        }
        MakeRoom();
        Reader?.Rewind();
    }

    /// <summary>The lower bound just before the entry at this position.</summary>
    public long MinAt(int x, int position)
    {
        int entry = LastBefore(_histories[x].LastMin, position);
        return entry == None ? _histories[x].Root.Min : _entries[entry].Fact.Value;
    }

    public long MaxAt(int x, int position)
    {
        int entry = LastBefore(_histories[x].LastMax, position);
        return entry == None ? _histories[x].Root.Max : _entries[entry].Fact.Value;
    }

    public bool ContainsAt(int x, long value, int position) => store.Contains(x, value) || CauseOfRemoval(x, value) >= position;

    /// <summary>
    /// The last entry before the position that removed a value of the variable or assigned it. Its chain has the others.
    /// </summary>
    public int LastValueEntry(int x, int position) => LastBefore(_histories[x].LastValue, position);

    /// <summary>The entry that made a true atom true, or <see cref="None"/>.</summary>
    public int CauseOf(Atom atom)
    {
        int x = atom.Variable;
        ref History history = ref _histories[x];
        return atom.Kind switch
        {
            AtomKind.AtLeast => atom.Value <= history.Root.Min ? None : FirstWith(history.LastMin, atom),
            AtomKind.AtMost => atom.Value >= history.Root.Max ? None : FirstWith(history.LastMax, atom),
            AtomKind.Equal => history.IsTwoValued ? Math.Max(history.LastMin, history.LastMax) : history.LastValue,
            _ => CauseOfRemoval(x, atom.Value),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ref History history, Atom fact, int source, int hint, AtomKind postedAs)
    {
        ref int last = ref Chain(ref history, fact.Kind);
        if (Count < _crowdedFrom) last = _entries.Push(new LogEntry(fact, source, hint, last, store.Level, postedAs));
        else AppendToCrowd(ref last, fact);
    }

    private void AppendConsequences(ref History history, int x, AtomKind posted)
    {
        long min = store.Min(x), max = store.Max(x);
        int logic = posted == AtomKind.Equal ? LogEntry.FromValue : LogEntry.FromDomain;
        if (min > MinAt(x, Count)) Append(ref history, Atom.AtLeast(x, min), logic, 0, AtomKind.AtLeast);
        if (max < MaxAt(x, Count)) Append(ref history, Atom.AtMost(x, max), logic, 0, AtomKind.AtMost);
        if (min == max && posted != AtomKind.Equal) Append(ref history, Atom.Equal(x, min), logic, 0, AtomKind.Equal);
    }

    private void AppendToCrowd(ref int last, Atom fact)
    {
        if (last < _crowdedFrom || fact.Kind is AtomKind.Equal or AtomKind.NotEqual)
        {
            last = _entries.Push(new LogEntry(fact, LogEntry.FromDecisions, 0, last, store.Level, fact.Kind));
            return;
        }
        _entries[last] = _entries[last] with { Fact = fact };
        _firstOverwritten = Math.Min(_firstOverwritten, last);
    }

    private void MakeRoom() =>
        _crowdedFrom = (int)Math.Min(int.MaxValue, Count + MostEntriesOfLevel + ((long)MoreForEachVariable * _histories.Count));

    private static ref int Chain(ref History history, AtomKind kind) =>
        ref kind == AtomKind.AtLeast
            ? ref history.LastMin
            : ref kind == AtomKind.AtMost ? ref history.LastMax : ref history.LastValue;

    private struct History
    {
        public Domain Root;

        /// <summary>Where the value 0 would be in the index of removals.</summary>
        public long Removals;
        public int LastMin, LastMax, LastValue;
        public bool IsTwoValued, HasRootChange;
    }
}
