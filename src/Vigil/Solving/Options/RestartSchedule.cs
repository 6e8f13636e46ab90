namespace Vigil;

/// <summary>When search in the model's order starts again from the root. Learning search keeps its clauses.</summary>
/// <remarks>
/// Restarts help if the order is random, or follows the failures. Depth-first search restarts only then, and only while one
/// worker has the whole problem and has listed no solution that it could meet again. Its nth run may take at least n failures.
/// </remarks>
public sealed class RestartSchedule
{
    private readonly Func<long, double> _factor;
    private readonly long _scale;

    private RestartSchedule(long scale, Func<long, double> factor)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(scale);
        (_scale, _factor) = (scale, factor);
    }

    /// <summary>
    /// After each <paramref name="scale"/> failures. Old clauses are forgotten, so such a search may never end.
    /// </summary>
    public static RestartSchedule Constant(long scale) => new(scale, _ => 1);

    /// <summary>After <paramref name="scale"/> failures times 1, 2, 3, 4, ...</summary>
    public static RestartSchedule Linear(long scale) => new(scale, run => run);

    /// <summary>After <paramref name="scale"/> failures times 1, 1, 2, 1, 1, 2, 4, ...</summary>
    public static RestartSchedule Luby(long scale) => new(scale, run => Search.RunSchedule.Luby(run));

    /// <summary>After <paramref name="scale"/> failures, and then each time <paramref name="growth"/> times as many.</summary>
    public static RestartSchedule Geometric(long scale, double growth) => growth >= 1
        ? new(scale, run => Math.Pow(growth, run - 1))
        : throw new ArgumentOutOfRangeException(nameof(growth), growth, "The growth must be at least 1.");

    /// <summary>The failures that a run may take. Runs count from 1.</summary>
    internal long FailuresOf(long run) => (long)Math.Min(_scale * _factor(run), long.MaxValue / 2);
}
