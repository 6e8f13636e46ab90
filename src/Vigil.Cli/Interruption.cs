namespace Vigil.Cli;

/// <summary>The first signal stops the search and lets the results out. A later one ends the process.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// Signals this close to the first are the same request: Slurm and <c>timeout</c> signal a whole group of processes, and a
    /// parent among them passes its signal on.
    /// </summary>
    private const long EchoMilliseconds = 1000;

    private const long Never = long.MinValue;

    private readonly CancellationTokenSource _source = new();
    private long _first = Never;

    public CancellationToken Token => _source.Token;

    /// <summary>Takes a signal that came at this time. False if the process should end at once.</summary>
    public bool Survives(long milliseconds)
    {
        Interlocked.CompareExchange(ref _first, milliseconds, Never);
        _source.Cancel();
        return milliseconds - Interlocked.Read(ref _first) < EchoMilliseconds;
    }

    public void Dispose() => _source.Dispose();
}
