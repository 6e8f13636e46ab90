using Vigil.Kernel;
using Vigil.Propagators.Generic;

namespace Vigil.Propagators.Scheduling;

// Each inference says that one job cannot run during some times, since the others that run throughout leave too little.
internal sealed partial class TimeTable
{
    private readonly Notes<(Rule Rule, int Job, long Time)> _notes = new(store);
    private readonly int[] _covering = new int[jobs.Length];
    private long _overloadedAt;

    private enum Rule { Capacity, Push, Pull, Absence, Length, Demand, LoneDemand, TooHigh, TooHighToBePresent }

    public override void Explain(Explanation why, Atom atom, int hint)
    {
        (Rule rule, int j, long time) = _notes[hint][0];
        if (rule == Rule.Capacity)
        {
            ExplainLoad(why, j, time, time, atom.Value);
            return;
        }

        Job job = jobs[j];
        long length = why.Min(job.Length), demand = why.Min(job.Demand), from = time, to = time;
        switch (rule)
        {
            case Rule.Push:
                to = Math.Max(time, atom.Value - 1);
                from = Math.Min(to, why.Min(job.Start) + length - 1);
                break;
            case Rule.Pull:
                from = Math.Min(time, atom.Value + length);
                to = Math.Max(from, why.Max(job.Start));
                break;
            case Rule.Absence:
                to = Math.Max(time, why.Max(job.Start));
                break;
            case Rule.Length:
                length = atom.Value + 1;
                break;
            case Rule.Demand or Rule.LoneDemand:
                demand = atom.Value + 1;
                break;
        }

        bool isAnywhere = rule is Rule.LoneDemand or Rule.TooHigh or Rule.TooHighToBePresent;
        if (!isAnywhere && rule != Rule.Pull) why.Add(Atom.AtLeast(job.Start, from + 1 - length));
        if (!isAnywhere && rule != Rule.Push) why.Add(Atom.AtMost(job.Start, to));
        if (rule is not (Rule.Length or Rule.TooHigh)) why.Add(Atom.AtLeast(job.Length, isAnywhere ? 1 : length));
        if (rule is not (Rule.Demand or Rule.LoneDemand)) why.Add(Atom.AtLeast(job.Demand, demand));
        if (rule is not (Rule.Absence or Rule.TooHighToBePresent)) why.Add(Atom.AtLeast(job.Presence, 1));
        long others = ExplainLoad(why, j, from, to, why.Max(capacity) - demand + 1);
        why.Add(Atom.AtMost(capacity, others + demand - 1));
    }

    public override void ExplainFailure(Explanation why, int hint) =>
        why.Add(Atom.AtMost(capacity, ExplainLoad(why, -1, _overloadedAt, _overloadedAt, why.Max(capacity) + 1) - 1));

    private int Note(Rule rule, int j, long time) => _notes.Keep((rule, j, time));

    /// <summary>
    /// Names just enough jobs that run throughout <c>from..to</c> to make the needed load, and gives a load that they reach.
    /// </summary>
    private long ExplainLoad(Explanation why, int skipped, long from, long to, long needed)
    {
        if (needed <= 0) return 0;
        int count = 0;
        long load = 0;
        for (int i = 0; i < jobs.Length; i++)
        {
            Job job = jobs[i];
            if (i == skipped || why.Max(job.Start) > from || why.Min(job.Start) + why.Min(job.Length) <= to) continue;
            if (why.Min(job.Presence) == 0 || why.Min(job.Demand) <= 0) continue;
            _covering[count++] = i;
            load = Math.Min(load + why.Min(job.Demand), Profile.Overflowing);
        }
        foreach (int i in _covering.AsSpan(0, count))
        {
            Job job = jobs[i];
            long length = why.Min(job.Length), demand = why.Min(job.Demand);
            if (load - demand >= needed)
            {
                load -= demand;
                continue;
            }
            why.Add(Atom.AtMost(job.Start, from), Atom.AtLeast(job.Start, to + 1 - length));
            if (length > why.RootMin(job.Length)) why.Add(Atom.AtLeast(job.Length, length));
            if (demand > why.RootMin(job.Demand)) why.Add(Atom.AtLeast(job.Demand, demand));
            if (why.RootMin(job.Presence) == 0) why.Add(Atom.AtLeast(job.Presence, 1));
        }
        return load;
    }
}
