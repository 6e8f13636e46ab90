using System.Runtime.CompilerServices;
using Vigil.Kernel;

namespace Vigil.Propagators.Small;

/// <summary>
/// The root's rules over domains within 0..63, for search without learning. They run to their common fixed point on a copy of the
/// domains, and the store hears only of that.
/// </summary>
/// <remarks>
/// Such a rule takes less time than the branches that the processor would guess wrong on the way to a propagator. So rules of one
/// kind run together, and do the same work whether they prune or not.
/// </remarks>
internal sealed class SmallNetwork(Store store, RuleBatch[] batches) : RootPropagator(store)
{
    private readonly RuleQueue _queue = new(store, batches);
    private readonly ulong[] _values = new ulong[store.VariableCount];

    /// <summary>More losses than one batch can report.</summary>
    private readonly int _room = batches.Max(batch => batch.Scopes.Sum(scope => scope.Length)) + 1;

    /// <summary>All that the copy has lost. The queue has heard of the announced ones.</summary>
    private Pile<Loss> _trail = new();
    private int _announced;

    /// <summary>The cell that says how much of the trail stands. The next wake-up undoes the rest.</summary>
    private readonly int _standing = store.NewCell(0);
    private int[] _culprits = [];

    public override IEnumerable<int> Variables => Occurrences;

    public override IEnumerable<int> Occurrences =>
        batches.SelectMany(batch => batch.Scopes).SelectMany(scope => scope.Distinct());

    public override ReadOnlySpan<int> CulpritScope => _culprits;

    public override bool Activate(Store store)
    {
        for (int x = 0; x < _values.Length; x++)
        {
            _values[x] = store.Of(x).Bits;
            if (_queue.IsRead(x)) store.Subscribe(this, x, Change.Any, tag: x);
        }
        return store.Schedule(this);
    }

    public override bool Wake(Store store, int tag)
    {
        if (store.Cell(_standing) != _trail.Count) Undo((int)store.Cell(_standing));
        ulong lost = _values.At(tag) & ~store.Of(tag).Bits;
        if (lost == 0) return true;
        _values.At(tag) ^= lost;
        _trail.Push(new Loss(tag, lost));
        store.SetCell(_standing, _trail.Count);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        int firstInferred = _trail.Count;
        for (Announce(); !_queue.IsEmpty; Announce())
        {
            (int batch, ulong due) = _queue.Take();
            (int losses, int failed) = batches.At(batch).Apply(due, _values, _trail.RoomFor(_room));
            _trail.Count += losses;
            if (failed != RuleBatch.NoFailure) return Fail(store, batches[batch].Scopes[failed]);
        }
        foreach ((int x, _) in _trail.Span[firstInferred..]) store.RemoveAll(x, 0, ~_values.At(x));
        store.SetCell(_standing, _trail.Count);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Announce()
    {
        if (_announced < _trail.Count) _queue.Announce(_trail.Span[_announced..], _values);
        _announced = _trail.Count;
    }

    private void Undo(int standing)
    {
        Span<ulong> values = _values;
        foreach ((int x, ulong lost) in _trail.Span[standing..]) values.At(x) |= lost;
        _trail.Count = _announced = standing;
    }

    private bool Fail(Store store, int[] culprits)
    {
        _queue.Clear();
        _culprits = culprits;
        return store.Fail();
    }
}
