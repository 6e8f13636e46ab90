using Vigil.Kernel;

namespace Vigil.Propagators.Scheduling;

/// <summary>
/// A snapshot of jobs, each cut to its least length, with time running forwards or backwards. A rule that raises earliest starts
/// therefore also lowers latest ends.
/// </summary>
internal sealed class Timeline(Job[] jobs, bool isMirrored)
{
    private readonly Window[] _windows = [.. jobs.Select((_, j) => new Window { Job = j })];

    public bool IsMirrored => isMirrored;

    /// <summary>
    /// Takes the snapshot. It is sorted by earliest start, and has the jobs that may be present and have a length.
    /// </summary>
    public ReadOnlySpan<Window> Read(Domains domains)
    {
        // The order changes little between calls, which suits insertion.
        int count = 0;
        for (int i = 0; i < _windows.Length; i++)
        {
            Window window = WindowOf(domains, _windows[i].Job);
            int place = i;
            for (; place > 0 && _windows[place - 1].Earliest > window.Earliest; place--) _windows[place] = _windows[place - 1];
            _windows[place] = window;
            if (window.Earliest != long.MaxValue) count++;
        }
        return _windows.AsSpan(0, count);
    }

    public Atom StartsFrom(in Window window, long time) =>
        isMirrored ? Atom.AtMost(jobs[window.Job].Start, -time - window.Length) : Atom.AtLeast(jobs[window.Job].Start, time);

    public Atom EndsBy(in Window window, long time) => !StartsFrom(window, time - window.Length + 1);

    private Window WindowOf(Domains domains, int j)
    {
        Job job = jobs[j];
        long length = domains.Min(job.Length), start = domains.Min(job.Start), end = domains.Max(job.Start) + length;
        if (length <= 0 || domains.Max(job.Presence) == 0) return new Window { Job = j, Earliest = long.MaxValue };
        return new Window(isMirrored ? -end : start, isMirrored ? -start : end, length, j, domains.Min(job.Presence) == 1);
    }

    /// <summary>A job that starts at <paramref name="Earliest"/> or later, and ends by <paramref name="Deadline"/>.</summary>
    internal readonly record struct Window(long Earliest, long Deadline, long Length, int Job, bool IsPresent)
    {
        public long LatestStart => Deadline - Length;
    }
}
