using System.Runtime.CompilerServices;

namespace Vigil.Kernel;

/// <summary>The changes to a domain that a propagator can subscribe to.</summary>
internal enum Change { Min, Max, Fixed, Any, Bounds }

/// <summary>The triggers of one change to one variable.</summary>
internal readonly record struct TriggerList(int Index);

// Triggers (section 3.1 of the paper). A subscription made on activation is a static trigger, and one made later is a
// backtracking trigger: either lasts until its level is undone. A watch stays where it is put until its owner is deactivated.
internal sealed partial class Store
{
    /// <summary>
    /// Up to this width, each atom of a variable has its own list. Wider variables have one list per kind of atom.
    /// </summary>
    private const int WidestWithAtomLists = 1024;

    /// <summary>A list of the constant 0, which never fires.</summary>
    private const int NoList = 0;

    private const int NoWatch = 0;

    /// <summary>This plus its cost is the tag of a trigger that only queues its propagator.</summary>
    private const int QueueTag = int.MinValue;

    private TriggerLists _lists = new();
    private Pile<AtomLists> _atomLists = new();
    private Pile<Audience> _audiences = new();
    private Pile<Watch> _watches = new();
    private Pile<int> _spareWatches = new();

    /// <summary>What has ever been listened for on a variable. One byte lets an event that nobody hears skip the lists.</summary>
    [Flags]
    private enum Audience : byte { None = 0, Changes = 1, Atoms = 2 }

    /// <summary>The bounds that the variable was created with.</summary>
    public (long Min, long Max) Declared(int x) => (_atomLists[x].Min, _atomLists[x].Min + _atomLists[x].Span);

    /// <summary>Queues the propagator on each such change.</summary>
    public void Subscribe(Propagator propagator, int x, Change change) =>
        Subscribe(propagator, x, change, QueueTag + (int)propagator.Cost);

    /// <summary>Queues the propagator on each such change to any of the variables.</summary>
    public void Subscribe(Propagator propagator, ReadOnlySpan<int> variables, Change change)
    {
        foreach (int x in variables) Subscribe(propagator, x, change);
    }

    /// <summary>Calls <see cref="Propagator.Wake"/> with the tag on each such change.</summary>
    public void Subscribe(Propagator propagator, int x, Change change, int tag)
    {
        // Any change fixes a variable of two values, so it needs fewer lists.
        if (change >= Change.Any && _atomLists[x].Span == 1) change = Change.Fixed;
        if (!IsFixed(x)) AddSubscription(Listen(x, change), propagator, tag);
    }

    /// <summary>Calls <see cref="Propagator.Wake"/> with the tag when the atom becomes false.</summary>
    public void Subscribe(Propagator propagator, Atom atom, int tag)
    {
        if (IsFixed(atom.Variable)) return;
        int watch =
            AddSubscription(ListOf(atom), propagator, tag, needsWatch: _atomLists[atom.Variable].Span >= WidestWithAtomLists);
        _watches[watch].Value = atom.Value;
    }

    /// <summary>Adds a watch, as yet on nothing, that calls <see cref="Propagator.Wake"/> with the tag.</summary>
    /// <remarks>Watches created one after another have consecutive numbers.</remarks>
    public int NewWatch(Propagator owner, int tag) =>
        owner.LastWatch = _watches.Push(new Watch { Owner = owner.Id, Tag = tag, EarlierOfOwner = owner.LastWatch });

    /// <summary>Puts the watch on an atom, to fire when that becomes false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveWatch(int watch, Atom atom)
    {
        _watches[watch].Value = atom.Value;
        MoveToList(watch, ListOf(atom));
    }

    /// <summary>Puts the watch on one kind of change.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveWatch(int watch, int x, Change change) => MoveToList(watch, Listen(x, change));

    /// <summary>The same, for a list that was looked up before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveWatch(int watch, TriggerList list) => MoveToList(watch, list.Index);

    public TriggerList ListFor(int x, Change change) => new(Listen(x, change));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClearWatch(int watch) => MoveToList(watch, NoList);

    /// <summary>Packs the triggers for search, once all constraints are posted.</summary>
    public void CompactTriggers() => _lists.Compact();

    private void AddTriggerLists(long min, long max)
    {
        _lists.AddVariable();
        _atomLists.Push(new AtomLists { Min = min, Span = max - min });
        _audiences.Push(Audience.None);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Listen(int x, Change change)
    {
        _audiences[x] |= Audience.Changes;
        return ListOf(x, change);
    }

    private static int ListOf(int x, Change change) => (TriggerLists.PerVariable * x) + (int)change;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListOf(Atom atom)
    {
        ref AtomLists lists = ref _atomLists[atom.Variable];
        int first = lists.First[(int)atom.Kind];
        ulong offset = (ulong)(atom.Value - lists.Min);
        if (first == NoList || offset > (ulong)lists.Span || lists.Span >= WidestWithAtomLists) return UnusualListOf(atom);
        lists.EverWatchedValues |= (atom.Kind == AtomKind.Equal ? 1UL : 0) << (int)offset;
        return first + (int)offset;
    }

    private int UnusualListOf(Atom atom)
    {
        ref AtomLists lists = ref _atomLists[atom.Variable];
        if (lists.Span <= 1)
        {
            // An atom on two values is false exactly when one of the bounds moves.
            bool atMin = atom.HoldsFor(lists.Min), atMax = atom.HoldsFor(lists.Min + lists.Span);
            return atMin == atMax ? NoList : Listen(atom.Variable, atMin ? Change.Min : Change.Max);
        }
        if ((ulong)(atom.Value - lists.Min) > (ulong)lists.Span) return NoList;

        bool isWide = lists.Span >= WidestWithAtomLists;
        ref int first = ref lists.First[(int)atom.Kind];
        if (first == NoList) first = _lists.AddAtomLists(isWide ? 1 : (int)lists.Span + 1);
        _audiences[atom.Variable] |= Audience.Atoms;
        return isWide ? first : ListOf(atom);
    }

    private int AddSubscription(int list, Propagator propagator, int tag, bool needsWatch = false)
    {
        if (list == NoList) return NoWatch;
        if (Level == 0 && !needsWatch)
        {
            _lists.Push(list, new Trigger(propagator.Id, tag, NoWatch));
            return NoWatch;
        }

        int watch = _spareWatches.Count > 0 ? _spareWatches.Pop() : _watches.Push(default);
        _watches[watch] = new Watch { Owner = propagator.Id, Tag = tag };
        MoveToList(watch, list);
        if (Level > 0) _undos.Push((Undo.Unsubscribe, watch));
        return watch;
    }

    private void Unsubscribe(int watch)
    {
        ClearWatch(watch);
        _spareWatches.Push(watch);
    }

    private void ReleaseWatches(Propagator owner)
    {
        for (int watch = owner.LastWatch; watch != NoWatch; watch = _watches[watch].EarlierOfOwner) ClearWatch(watch);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MoveToList(int index, int list)
    {
        ref Watch watch = ref _watches[index];
        if (watch.List != list) Relink(ref watch, index, list);
    }

    private void Relink(ref Watch watch, int index, int list)
    {
        if (watch.List != NoList) _watches[_lists.RemoveAt(watch.List, watch.Position)].Position = watch.Position;
        watch.List = list;
        if (list != NoList) watch.Position = _lists.Push(list, new Trigger(watch.Owner, watch.Tag, index));
    }

    /// <summary>Where a movable trigger is now.</summary>
    private struct Watch
    {
        public long Value;
        public int List, Position, Owner, Tag, EarlierOfOwner;
    }

    /// <summary>
    /// A variable's declared range, and where its lists start for each <see cref="AtomKind"/> that has been watched.
    /// </summary>
    private struct AtomLists
    {
        public long Min, Span;
        public ListPerKind First;

        /// <summary>For a domain that fits a word, the values whose removal may fire a trigger, counted from the least.</summary>
        public ulong EverWatchedValues;
    }

    [InlineArray(4)]
    private struct ListPerKind
    {
        private int _first;
    }
}
