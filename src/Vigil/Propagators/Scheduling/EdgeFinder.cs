using Vigil.Kernel;
using Vigil.Propagators.Generic;
using static Vigil.Propagators.Scheduling.Timeline;

namespace Vigil.Propagators.Scheduling;

/// <summary>
/// Reasons about sets of jobs of which no two overlap: overload checking, edge finding and detectable precedences, with the rules
/// as in Vilím 2004 and Vilím, Barták and Čepek 2004, in O(n²). It only strengthens a constraint that keeps each pair apart.
/// Times and total length must be below 2⁶⁰.
/// </summary>
/// <param name="store">The store.</param>
/// <param name="jobs">The jobs. Their demands are ignored.</param>
/// <param name="before">
/// If given, item <c>[i][j]</c> implies that job i ends before job j starts. Reasons then name these atoms.
/// </param>
internal sealed class EdgeFinder(Store store, Job[] jobs, Atom[][]? before) : Propagator(store, Cost.Heavy)
{
    private readonly Timeline[] _timelines = [new(jobs, isMirrored: false), new(jobs, isMirrored: true)];
    private readonly Notes<Atom> _reasons = new(store);
    private Pile<Atom> _reason = new();

    public override IEnumerable<int> Variables => jobs.SelectMany(job => job.Variables);

    public override bool Activate(Store store)
    {
        foreach (Job job in jobs)
        {
            store.Subscribe(this, job.Start, Change.Bounds);
            store.Subscribe(this, [job.Length, job.Presence], Change.Min);
        }
        return store.Schedule(this);
    }

    public override bool Propagate(Store store)
    {
        foreach (Timeline line in _timelines)
        {
            ReadOnlySpan<Window> windows = line.Read(store);
            foreach (ref readonly Window window in windows)
            {
                if (window.IsPresent && !FindEdges(store, line, windows, window.Deadline)) return false;
                if (window.Earliest < window.LatestStart && !FollowPredecessors(store, line, windows, window)) return false;
            }
        }
        return true;
    }

    /// <summary>The pairs imply this constraint, so their sets are enough.</summary>
    public override bool FindSatisfyingSet(Domains domains, SatisfyingSet set) => true;

    public override void Explain(Explanation why, Atom atom, int hint) => ExplainFailure(why, hint);

    public override void ExplainFailure(Explanation why, int hint)
    {
        foreach (Atom atom in _reasons[hint]) why.Add(atom);
    }

    private static bool IsDue(in Window window, long deadline) => window.IsPresent && window.Deadline <= deadline;

    /// <summary>
    /// The jobs that are due by the deadline must fit before it. Any other that does not fit with them comes after them all.
    /// </summary>
    private bool FindEdges(Store store, Timeline line, ReadOnlySpan<Window> windows, long deadline)
    {
        // The jobs that are due cannot all be done before `done`, as those from `critical` on show.
        long work = 0, done = long.MinValue, critical = 0, longestOther = 0;
        for (int i = windows.Length - 1; i >= 0; i--)
        {
            ref readonly Window window = ref windows[i];
            if (!IsDue(window, deadline)) longestOther = Math.Max(longestOther, window.Length);
            else if (window.Earliest + (work += window.Length) > done)
                (done, critical) = (window.Earliest + work, window.Earliest);
        }
        if (done > deadline)
        {
            AddDue(line, windows, deadline, critical, critical - (done - deadline - 1));
            return store.Fail(KeepReason());
        }
        if (done + longestOther <= deadline) return true;

        // `busyUntil` is the same bound, over the sets that start no later than the job at hand.
        long busyUntil = long.MinValue, busyFrom = 0;
        foreach (ref readonly Window window in windows)
        {
            if (window.Earliest >= done) break;
            (long until, long from) = window.Earliest + work > busyUntil
                ? (window.Earliest + work, window.Earliest)
                : (busyUntil, busyFrom);
            if (IsDue(window, deadline))
            {
                (busyUntil, busyFrom, work) = (until, from, work - window.Length);
                continue;
            }
            long excess = until + window.Length - deadline - 1;
            bool isOverload = window.Deadline <= deadline;
            if (excess < 0 || !(isOverload || Matters(store, line, window, done))) continue;

            AddDue(line, windows, deadline, from, from - excess);
            if (!isOverload) AddDue(line, windows, deadline, critical, critical);
            _reason.Push(line.StartsFrom(window, from - excess));
            if (!Delay(store, line, window, isOverload ? deadline - window.Length + 1 : done)) return false;
        }
        return true;
    }

    /// <summary>A job starts after all those are done that cannot come after it.</summary>
    private bool FollowPredecessors(Store store, Timeline line, ReadOnlySpan<Window> windows, in Window job)
    {
        long work = 0, done = job.Earliest;
        int critical = -1;
        for (int i = windows.Length - 1; i >= 0; i--)
        {
            ref readonly Window other = ref windows[i];
            if (Precedes(store, line, other, job) && other.Earliest + (work += other.Length) > done)
                (done, critical) = (other.Earliest + work, i);
        }
        if (critical < 0 || !Matters(store, line, job, done)) return true;

        bool usesOwnStart = false;
        foreach (ref readonly Window other in windows[critical..])
        {
            if (!Precedes(store, line, other, job)) continue;
            AddJob(other);
            _reason.Push(line.StartsFrom(other, windows[critical].Earliest));
            if (IsOrdered(store, line, other, job))
            {
                _reason.Push(Order(line, other, job));
                continue;
            }
            _reason.Push(!line.StartsFrom(other, job.Earliest + job.Length));
            usesOwnStart = true;
        }
        if (usesOwnStart) _reason.Push(line.StartsFrom(job, job.Earliest));
        return Delay(store, line, job, done);
    }

    private bool Precedes(Store store, Timeline line, in Window first, in Window second) =>
        first.IsPresent && first.Job != second.Job
        && (second.Earliest + second.Length > first.LatestStart || IsOrdered(store, line, first, second));

    private bool IsOrdered(Store store, Timeline line, in Window first, in Window second) =>
        before is not null && store.IsTrue(Order(line, first, second));

    private Atom Order(Timeline line, in Window first, in Window second) =>
        line.IsMirrored ? before![second.Job][first.Job] : before![first.Job][second.Job];

    /// <summary>Whether it would change anything to know that the job, if present, starts at the time or later.</summary>
    private static bool Matters(Store store, Timeline line, in Window window, long time) =>
        window.IsPresent ? !store.IsTrue(line.StartsFrom(window, time)) : time > window.LatestStart;

    /// <summary>By the reason so far, the job starts at the time or later if it is present.</summary>
    private bool Delay(Store store, Timeline line, in Window window, long time)
    {
        AddJob(window);
        if (window.IsPresent) return store.Post(line.StartsFrom(window, time), KeepReason());
        _reason.Push(!line.StartsFrom(window, time));
        return store.SetMax(jobs[window.Job].Presence, 0, KeepReason());
    }

    /// <summary>
    /// Adds the jobs that are due and start from a time on, though it says only that they start from a looser one.
    /// </summary>
    private void AddDue(Timeline line, ReadOnlySpan<Window> windows, long deadline, long from, long looser)
    {
        foreach (ref readonly Window window in windows)
        {
            if (!IsDue(window, deadline) || window.Earliest < from) continue;
            AddJob(window);
            _reason.Push(line.StartsFrom(window, looser));
            _reason.Push(line.EndsBy(window, deadline));
        }
    }

    private void AddJob(in Window window)
    {
        _reason.Push(Atom.AtLeast(jobs[window.Job].Length, window.Length));
        if (window.IsPresent) _reason.Push(Atom.AtLeast(jobs[window.Job].Presence, 1));
    }

    private int KeepReason()
    {
        int hint = _reasons.Keep(_reason.Span);
        _reason.Count = 0;
        return hint;
    }
}
