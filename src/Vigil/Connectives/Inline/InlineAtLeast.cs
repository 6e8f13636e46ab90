using Vigil.Kernel;

namespace Vigil.Connectives.Inline;

/// <summary>
/// <see cref="WatchedAtLeast"/>, and for k = 1 <see cref="WatchedOr"/>, over relations of one kind that it holds as values.
/// It prunes the same, with no call to a child and no trailed state.
/// </summary>
/// <remarks>
/// The first k + 1 relations are the watched ones. A hint names two of them: one that is refuted, and one enforced.
/// </remarks>
internal sealed class InlineAtLeast<TRelation> : Propagator, IDisentailable where TRelation : struct, IRelation
{
    /// <summary>The largest k that a hint has room for.</summary>
    public const int LargestCount = (1 << SlotBits) - 1;

    private const int SlotBits = 15;

    private readonly TRelation[] _relations;
    private readonly int _k, _firstWatch;

    /// <summary>Where the last search for a replacement ended. The next goes on from there, in a circle.</summary>
    private int _cursor;

    public InlineAtLeast(Store store, int k, TRelation[] relations) : base(store)
    {
        (_relations, _k, _cursor) = (relations, k, k);
        for (int i = 0; i < (k + 1) * TRelation.Watches; i++)
        {
            int watch = store.NewWatch(this, i / TRelation.Watches);
            if (i == 0) _firstWatch = watch;
        }
    }

    public override IEnumerable<int> Variables => _relations.SelectMany(relation => new[] { relation.X, relation.Y });

    /// <summary>It runs while inactive only, like the generator, because it reorders the relations.</summary>
    public bool IsDisentailed(Domains domains) => GatherUnrefuted(domains, _k) < _k;

    public override bool Activate(Store store)
    {
        int found = GatherUnrefuted(store, _k + 1);
        if (found <= _k) return found == _k ? EnforceAllBut(store, _k) : store.Fail();
        for (int slot = 0; slot <= _k; slot++) _relations[slot].Watch(store, _firstWatch + (slot * TRelation.Watches));
        return true;
    }

    /// <param name="store">The store.</param>
    /// <param name="tag">The slot of a watch, or the complement of the hint of an enforced relation.</param>
    public override bool Wake(Store store, int tag)
    {
        TRelation[] relations = _relations;
        if (tag < 0) return relations.At(~tag & LargestCount).Enforce(store, ~tag);

        ref TRelation watched = ref relations.At(tag);
        if (watched.IsRefuted(store))
        {
            int candidate = _cursor, left = relations.Length - _k;
            do
            {
                if (--left == 0) return EnforceAllBut(store, tag);
                if (++candidate == relations.Length) candidate = _k + 1;
            }
            while (relations.At(candidate).IsRefuted(store));
            (watched, relations.At(candidate)) = (relations.At(candidate), watched);
            _cursor = candidate;
        }
        watched.Watch(store, _firstWatch + (tag * TRelation.Watches));
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        if (GatherUnrefuted(domains, _k) < _k) return false;
        for (int i = 0; i < _k; i++) _relations[i].AddSatisfyingSet(domains, set);
        return true;
    }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        _relations[hint & LargestCount].Explain(why, atom);
        _relations[hint >> SlotBits].ExplainRefutation(why);
        ExplainRefutedFrom(why, _k + 1);
    }

    public override void ExplainFailure(Explanation why, int hint) => ExplainRefutedFrom(why, _k - 1);

    private bool EnforceAllBut(Store store, int lost)
    {
        bool isSettled = true;
        for (int slot = 0; slot <= _k; slot++)
        {
            if (slot == lost) continue;
            ref TRelation relation = ref _relations.At(slot);
            int hint = (lost << SlotBits) | slot;
            if (!relation.Enforce(store, hint)) return false;
            if (relation.IsSettled(store)) continue;
            relation.Subscribe(store, this, ~hint);
            isSettled = false;
        }
        return !isSettled || store.Sleep(this);
    }

    /// <summary>Moves up to this many relations that can hold to the front, and tells how many there were.</summary>
    private int GatherUnrefuted(Domains domains, int wanted)
    {
        int found = 0;
        for (int i = 0; i < _relations.Length && found < wanted; i++)
        {
            if (_relations[i].IsRefuted(domains)) continue;
            (_relations[found], _relations[i]) = (_relations[i], _relations[found]);
            found++;
        }
        return found;
    }

    private void ExplainRefutedFrom(Explanation why, int first)
    {
        for (int i = first; i < _relations.Length; i++) _relations[i].ExplainRefutation(why);
    }
}
