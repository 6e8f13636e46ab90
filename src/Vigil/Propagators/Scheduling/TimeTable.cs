using Vigil.Kernel;
using Vigil.Propagators.Generic;
using static Vigil.Propagators.Scheduling.Profile;

namespace Vigil.Propagators.Scheduling;

/// <summary>
/// The jobs' load never exceeds the capacity. Time-tabling: each job keeps out of the times that the compulsory parts of the
/// others fill. O(n²) at worst. Explanations name single points in time (Schutt, Feydy, Stuckey and Wallace 2011).
/// </summary>
internal sealed partial class TimeTable(Store store, Job[] jobs, int capacity) : Propagator(store, Cost.Quadratic)
{
    /// <summary>A job crosses a segment in up to this many steps of its length, each with its own point. Else it jumps.</summary>
    private const int MostSteps = 8;

    private readonly Profile _profile = new(jobs.Length);

    /// <summary>What each job gave to the profile.</summary>
    private readonly Segment[] _parts = new Segment[jobs.Length];

    public override IEnumerable<int> Variables => jobs.SelectMany(job => job.Variables).Append(capacity);

    public override bool Activate(Store store)
    {
        foreach (Job job in jobs)
        {
            store.Subscribe(this, job.Start, Change.Bounds);
            store.Subscribe(this, [job.Length, job.Presence, job.Demand], Change.Min);
        }
        store.Subscribe(this, capacity, Change.Max);
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        Segment peak = BuildProfile(store);
        if (peak.Load > store.Min(capacity) && !store.SetMin(capacity, peak.Load, Note(Rule.Capacity, -1, peak.Middle)))
            return false;

        long limit = store.Max(capacity);
        for (int j = 0; j < jobs.Length; j++)
        {
            Job job = jobs[j];
            if (store.Max(job.Demand) <= limit - peak.Load || store.Max(job.Presence) == 0) continue;
            if (!Filter(store, j, limit)) return false;
        }
        return true;
    }

    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set)
    {
        Segment peak = BuildProfile(domains);
        if (peak.Load <= domains.Max(capacity)) return set.AddBounds(domains, Scope);
        _overloadedAt = peak.Middle;
        return false;
    }

    private Segment BuildProfile(Domains domains)
    {
        for (int j = 0; j < jobs.Length; j++)
        {
            Job job = jobs[j];
            var part = new Segment(
                domains.Max(job.Start), domains.Min(job.Start) + domains.Min(job.Length), domains.Min(job.Demand));
            bool counts = part.Start < part.End && part.Load > 0 && domains.Min(job.Presence) == 1;
            _parts[j] = counts ? part : default;
            if (counts) _profile.Add(part.Start, part.End, part.Load);
        }
        _profile.Build();
        return _profile.Peak;
    }

    private bool Filter(Store store, int j, long limit)
    {
        Job job = jobs[j];
        long room = limit - Math.Max(0, store.Min(job.Demand));
        bool runs = store.Min(job.Length) > 0;
        if (store.Min(job.Presence) == 0) return !runs || ExcludeIfBlocked(store, j, room);
        if (room < 0) return store.SetMax(job.Length, 0, Note(Rule.TooHigh, j, 0));
        if (room < limit && runs && !store.IsFixed(job.Start) && !(PushStart(store, j, room) && PullStart(store, j, room)))
            return false;
        return (store.IsFixed(job.Length) || room == limit || LimitLength(store, j, room))
            && (store.IsFixed(job.Demand) || !runs || LimitDemand(store, j, limit));
    }

    private long LoadOfOthers(in Segment segment, int j) =>
        segment.Start >= _parts[j].Start && segment.Start < _parts[j].End ? segment.Load - _parts[j].Load : segment.Load;

    private bool PushStart(Store store, int j, long room)
    {
        int start = jobs[j].Start;
        long length = store.Min(jobs[j].Length);
        foreach (ref readonly Segment segment in _profile.Segments[_profile.FirstAfter(store.Min(start))..])
        {
            if (segment.Start >= store.Min(start) + length) break;
            if (LoadOfOthers(segment, j) <= room) continue;
            for (int steps = store.Log is null ? 0 : MostSteps; store.Min(start) < segment.End; steps--)
            {
                long bound = steps > 0 ? Math.Min(segment.End, store.Min(start) + length) : segment.End;
                if (!store.SetMin(start, bound, Note(Rule.Push, j, segment.Start))) return false;
            }
        }
        return true;
    }

    private bool PullStart(Store store, int j, long room)
    {
        int start = jobs[j].Start;
        long length = store.Min(jobs[j].Length);
        ReadOnlySpan<Segment> segments = _profile.Segments;
        for (int i = Math.Min(_profile.FirstAfter(store.Max(start) + length - 1), segments.Length - 1); i >= 0; i--)
        {
            ref readonly Segment segment = ref segments[i];
            if (segment.End <= store.Max(start)) break;
            if (LoadOfOthers(segment, j) <= room) continue;
            for (int steps = store.Log is null ? 0 : MostSteps; store.Max(start) + length > segment.Start; steps--)
            {
                long point = steps > 0 ? Math.Max(segment.Start, store.Max(start)) : segment.Start;
                if (!store.SetMax(start, point - length, Note(Rule.Pull, j, segment.End - 1))) return false;
            }
        }
        return true;
    }

    /// <summary>An optional job is absent if it meets one full segment wherever it starts.</summary>
    private bool ExcludeIfBlocked(Store store, int j, long room)
    {
        Job job = jobs[j];
        if (room < 0) return store.SetMax(job.Presence, 0, Note(Rule.TooHighToBePresent, j, 0));
        long earliestEnd = store.Min(job.Start) + store.Min(job.Length);
        foreach (ref readonly Segment segment in _profile.Segments[_profile.FirstAfter(store.Max(job.Start))..])
        {
            if (segment.Start >= earliestEnd) break;
            if (segment.Load > room)
                return store.SetMax(job.Presence, 0, Note(Rule.Absence, j, Math.Min(segment.End, earliestEnd) - 1));
        }
        return true;
    }

    /// <summary>A job ends by the first full time from its latest start on.</summary>
    private bool LimitLength(Store store, int j, long room)
    {
        Job job = jobs[j];
        long earliest = store.Min(job.Start), latest = store.Max(job.Start);
        foreach (ref readonly Segment segment in _profile.Segments[_profile.FirstAfter(latest)..])
        {
            long time = Math.Max(segment.Start, latest);
            if (time >= earliest + store.Max(job.Length)) break;
            if (LoadOfOthers(segment, j) > room) return store.SetMax(job.Length, time - earliest, Note(Rule.Length, j, time));
        }
        return true;
    }

    /// <summary>A job takes no more than the others leave during its compulsory part.</summary>
    private bool LimitDemand(Store store, int j, long limit)
    {
        Job job = jobs[j];
        long from = store.Max(job.Start), end = store.Min(job.Start) + store.Min(job.Length), highest = 0, time = from;
        foreach (ref readonly Segment segment in _profile.Segments[_profile.FirstAfter(from)..])
        {
            if (from >= end || segment.Start >= end) break;
            if (LoadOfOthers(segment, j) > highest) (highest, time) = (LoadOfOthers(segment, j), Math.Max(from, segment.Start));
        }
        return limit - highest >= store.Max(job.Demand)
            || store.SetMax(job.Demand, limit - highest, Note(highest == 0 ? Rule.LoneDemand : Rule.Demand, j, time));
    }
}
