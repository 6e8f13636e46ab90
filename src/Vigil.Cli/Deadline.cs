using System.Diagnostics;

namespace Vigil.Cli;

/// <summary>One token for all that stops a run from outside: an interrupt, and the limits on wall and processor time.</summary>
internal sealed class Deadline : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(10);

    private readonly CancellationTokenSource _source;
    private readonly Timer? _timer;
    private volatile bool _timedOut;

    public Deadline(TimeSpan? wallLimit, TimeSpan? cpuLimit, CancellationToken interrupt)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(interrupt);
        if (wallLimit is null && cpuLimit is null) return;
        long start = Stopwatch.GetTimestamp();
        TimeSpan cpuStart = Environment.CpuUsage.TotalTime;
        Check(null);
        _timer = new Timer(Check, null, Tick, Tick);

        void Check(object? _)
        {
            if (!(Stopwatch.GetElapsedTime(start) >= wallLimit || Environment.CpuUsage.TotalTime - cpuStart >= cpuLimit)) return;
            _timedOut = true;
            _source.Cancel();
        }
    }

    public CancellationToken Token => _source.Token;

    public bool TimedOut => _timedOut;

    public void Dispose()
    {
        // This waits for a tick that is still running, which would otherwise cancel a disposed source.
        _timer?.DisposeAsync().AsTask().Wait();
        _source.Dispose();
    }
}
