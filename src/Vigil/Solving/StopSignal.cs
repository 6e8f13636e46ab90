using Vigil.Search;

namespace Vigil.Solving;

/// <summary>One token for the caller's cancellation and the time limit, which starts now.</summary>
internal sealed class StopSignal : IDisposable
{
    private readonly CancellationTokenSource _source;
    private readonly CancellationToken _cancellation;

    public StopSignal(TimeSpan? timeLimit, CancellationToken cancellation)
    {
        (_source, _cancellation) = (CancellationTokenSource.CreateLinkedTokenSource(cancellation), cancellation);
        if (timeLimit == Timeout.InfiniteTimeSpan) return;
        if (timeLimit <= TimeSpan.Zero) _source.Cancel();
        else if (timeLimit is { TotalMilliseconds: < int.MaxValue } limit) _source.CancelAfter(limit);
    }

    public CancellationToken Token => _source.Token;

    /// <summary>What cancelled the token, once something has.</summary>
    public StopReason Interruption => _cancellation.IsCancellationRequested ? StopReason.Cancelled : StopReason.TimeLimit;

    /// <summary>Why a search ended with an outcome other than a solution.</summary>
    public StopReason ReasonFor(Outcome outcome) => outcome switch
    {
        Outcome.Exhausted => StopReason.Exhausted,
        Outcome.NodeLimit => StopReason.NodeLimit,
        _ => Interruption,
    };

    public void Dispose() => _source.Dispose();
}
