namespace Vigil;

/// <summary>A limit or a cancellation cut short a search whose partial answer could be mistaken for the whole.</summary>
public sealed class SearchStoppedException : OperationCanceledException
{
    internal SearchStoppedException(StopReason reason, long solutions, CancellationToken token)
        : base(FormattableString.Invariant($"The search stopped ({reason}) after {solutions} solutions."), token) =>
        (Reason, Solutions) = (reason, solutions);

    /// <summary>What stopped it.</summary>
    public StopReason Reason { get; }

    /// <summary>How many solutions it had found.</summary>
    public long Solutions { get; }
}
