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
    /// <summary>Up to this width, each atom of a variable has its own list. Wider variables have one list per kind of atom.</summary>
    private const int WidestWithAtomLists = 1024;

    private const int NoList = 0, NoWatch = 0, QueueTag = int.MinValue;

    private Pile<Pile<Trigger>> _lists = new();
    private Pile<VariableLists> _listsOf = new();
    private Pile<Watch> _watches = new();
    private Pile<int> _spareWatches = new();

    /// <summary>The bounds that the variable was created with.</summary>
    public (long Min, long Max) Declared(int x) => (_listsOf[x].Min, _listsOf[x].Min + _listsOf[x].Span);

    /// <summary>Queues the propagator on each such change.</summary>
    public void Subscribe(Propagator propagator, int x, Change change) => Subscribe(propagator, x, change, QueueTag);

    /// <summary>Queues the propagator on each such change to any of the variables.</summary>
    public void Subscribe(Propagator propagator, ReadOnlySpan<int> variables, Change change)
    {
        foreach (int x in variables) Subscribe(propagator, x, change, QueueTag);
    }

    /// <summary>Calls <see cref="Propagator.Wake"/> with the tag on each such change.</summary>
    public void Subscribe(Propagator propagator, int x, Change change, int tag)
    {
        if (IsFixed(x)) return;

        // Any change fixes a variable of two values.
        if (change >= Change.Any && _listsOf[x].Span == 1) change = Change.Fixed;
        if (change == Change.Bounds) AddSubscription(ListOf(x, Change.Min), propagator, tag);
        AddSubscription(ListOf(x, change == Change.Bounds ? Change.Max : change), propagator, tag);
    }

    /// <summary>Calls <see cref="Propagator.Wake"/> with the tag when the atom becomes false.</summary>
    public void Subscribe(Propagator propagator, Atom atom, int tag)
    {
        if (IsFixed(atom.Variable)) return;
        int watch = AddSubscription(ListOf(atom), propagator, tag, needsWatch: _listsOf[atom.Variable].Span >= WidestWithAtomLists);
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

    /// <summary>Puts the watch on one kind of change, other than <see cref="Change.Bounds"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveWatch(int watch, int x, Change change) => MoveToList(watch, ListOf(x, change));

    /// <summary>The same, for a list that was looked up before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveWatch(int watch, TriggerList list) => MoveToList(watch, list.Index);

    public TriggerList ListFor(int x, Change change) => new(ListOf(x, change));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void ClearWatch(int watch) => MoveToList(watch, NoList);

    private void AddTriggerLists(long min, long max) =>
        _listsOf.Push(new VariableLists { Min = min, Span = max - min, Changes = NewLists(4) });

    private int NewLists(int count)
    {
        for (int i = 0; i < count; i++) _lists.Push(new Pile<Trigger>());
        return _lists.Count - count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListOf(int x, Change change)
    {
        ref VariableLists lists = ref _listsOf[x];
        lists.ChangesInUse |= (byte)(1 << (int)change);
        return lists.Changes + (int)change;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ListOf(Atom atom)
    {
        ref VariableLists lists = ref _listsOf[atom.Variable];
        int first = lists.Atoms[(int)atom.Kind];
        ulong offset = (ulong)(atom.Value - lists.Min);
        return first != NoList && offset <= (ulong)lists.Span && lists.Span < WidestWithAtomLists ? first + (int)offset : UnusualListOf(atom);
    }

    private int UnusualListOf(Atom atom)
    {
        ref VariableLists lists = ref _listsOf[atom.Variable];
        if (lists.Span <= 1)
        {
            // An atom on two values is false exactly when one of the bounds moves.
            bool atMin = atom.HoldsFor(lists.Min), atMax = atom.HoldsFor(lists.Min + lists.Span);
            return atMin == atMax ? NoList : ListOf(atom.Variable, atMin ? Change.Min : Change.Max);
        }
        if ((ulong)(atom.Value - lists.Min) > (ulong)lists.Span) return NoList;

        bool isWide = lists.Span >= WidestWithAtomLists;
        ref int first = ref lists.Atoms[(int)atom.Kind];
        if (first == NoList) first = NewLists(isWide ? 1 : (int)lists.Span + 1);
        lists.HasAtomLists = true;
        return isWide ? first : first + (int)(atom.Value - lists.Min);
    }

    private int AddSubscription(int list, Propagator propagator, int tag, bool needsWatch = false)
    {
        if (list == NoList) return NoWatch;
        if (Level == 0 && !needsWatch)
        {
            _lists[list].Push(new Trigger(propagator.Id, tag, NoWatch));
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
        if (watch.List != NoList)
        {
            ref Pile<Trigger> old = ref _lists[watch.List];
            ref Trigger freed = ref old[watch.Position];
            freed = old.Pop();
            _watches[freed.Watch].Position = watch.Position;
        }
        watch.List = list;
        if (list != NoList) watch.Position = _lists[list].Push(new Trigger(watch.Owner, watch.Tag, index));
    }

    private readonly record struct Trigger(int Propagator, int Tag, int Watch);

    /// <summary>Where a movable trigger is now.</summary>
    private struct Watch
    {
        public long Value;
        public int List, Position, Owner, Tag, EarlierOfOwner;
    }

    /// <summary>Where a variable's lists start: one for each <see cref="Change"/>, and those of each <see cref="AtomKind"/> in use.</summary>
    private struct VariableLists
    {
        public long Min, Span;
        public int Changes;

        /// <summary>A bit for each <see cref="Change"/> that has ever had a trigger.</summary>
        public byte ChangesInUse;
        public bool HasAtomLists;
        public ListPerKind Atoms;
    }

    [InlineArray(4)]
    private struct ListPerKind
    {
        private int _first;
    }
}
