using Vigil.Kernel;
using static Vigil.Propagators.Scheduling.Profile;

namespace Vigil.Propagators.Scheduling;

/// <summary>
/// At some time the jobs' load exceeds the capacity: the negation of <see cref="TimeTable"/>. It sums all that the jobs could
/// use, and keeps each job that no overload can do without near the times where one is possible. O(n log n).
/// </summary>
internal sealed class Overload(Store store, Job[] jobs, int capacity) : Propagator(store, Cost.Quadratic)
{
    private readonly Profile _profile = new(jobs.Length);

    public override IEnumerable<int> Variables => jobs.SelectMany(job => job.Variables).Append(capacity);

    public override bool Activate(Store store)
    {
        store.Subscribe(this, Scope, Change.Bounds);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        long peak = BuildProfile(store).Load, least = store.Min(capacity), first = long.MaxValue, last = 0;
        if (!store.SetMax(capacity, peak - 1)) return false;
        if (least < 0 || peak == Overflowing) return true;
        foreach (Segment segment in _profile.Segments)
        {
            if (segment.Load > least) (first, last) = (Math.Min(first, segment.Start), segment.End - 1);
        }
        foreach (Job job in jobs)
        {
            if (!IsNeeded(store, job, least)) continue;
            bool fits = store.SetMin(job.Presence, 1) && store.SetMin(job.Length, 1) && store.SetMin(job.Demand, 1)
                && store.SetMax(job.Start, last) && store.SetMin(job.Start, first + 1 - store.Max(job.Length));
            if (!fits) return false;
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        Segment peak = BuildProfile(domains);
        if (peak.Load <= domains.Min(capacity)) return false;
        foreach (Job job in jobs)
        {
            if (Reach(domains, job) is not { Load: > 0 } reach || reach.Start > peak.Start || reach.End <= peak.Start) continue;
            long length = domains.Max(job.Length);
            set.Add(Atom.AtMost(job.Start, peak.Start), Atom.AtLeast(job.Start, peak.Start + 1 - length));
            set.Add(Atom.AtLeast(job.Length, length), Atom.AtLeast(job.Demand, reach.Load));
            set.Add(Atom.AtLeast(job.Presence, 1));
        }
        return set.Add(Atom.AtMost(capacity, peak.Load - 1));
    }

    public override void Explain(Explanation why, Atom atom, int hint) => ExplainFailure(why, hint);

    public override void ExplainFailure(Explanation why, int hint)
    {
        foreach (int x in Scope) why.AddBounds(x);
    }

    /// <summary>All the times at which the job may run, and its largest demand; no load if it cannot run.</summary>
    private static Segment Reach(Domains domains, Job job) =>
        domains.Max(job.Presence) == 0 || domains.Max(job.Length) <= 0 || domains.Max(job.Demand) <= 0
            ? default
            : new Segment(domains.Min(job.Start), domains.Max(job.Start) + domains.Max(job.Length), domains.Max(job.Demand));

    private Segment BuildProfile(Domains domains)
    {
        foreach (Job job in jobs)
        {
            if (Reach(domains, job) is { Load: > 0 } reach) _profile.Add(reach.Start, reach.End, reach.Load);
        }
        _profile.Build();
        return _profile.Peak;
    }

    private bool IsNeeded(Domains domains, Job job, long least)
    {
        Segment reach = Reach(domains, job);
        foreach (Segment segment in _profile.Segments)
        {
            bool isWithin = segment.Start >= reach.Start && segment.End <= reach.End;
            if (segment.Load - (isWithin ? reach.Load : 0) > least) return false;
        }
        return true;
    }
}
