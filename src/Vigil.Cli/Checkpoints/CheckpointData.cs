using System.Text.Json.Serialization;

namespace Vigil.Cli.Checkpoints;

/// <summary>
/// The content of a checkpoint, and of each part of a job. docs/scaling.md describes it, and it must stay readable.
/// </summary>
internal sealed record CheckpointData(
    string Format, int Version, string Model, string[] Flags, Counts Counts, BestSolution? Best, bool IsRunning, FileMark[] Files,
    string[] Open)
{
    public const string FormatName = "vigil-checkpoint";
    public const int CurrentVersion = 1;

    /// <summary>Reads a checkpoint, and refuses one that belongs to another run.</summary>
    public static CheckpointData Load(string path, Running.Problem problem, string[] flags)
    {
        CheckpointData data = Load(path);
        if (data.Model != problem.Fingerprint) throw new CommandException($"The checkpoint {path} belongs to another model.");
        if (!data.Flags.SequenceEqual(flags))
            throw new CommandException($"The checkpoint {path} was made with other flags: '{string.Join(' ', data.Flags)}'.");
        bool fits = data.Best is null || (problem.Objectives.Count > 0 && data.Best.Values.Length == problem.Shown.Length
            && data.Best.Values.All(value => value is >= -ValueSet.MaxMagnitude and <= ValueSet.MaxMagnitude));
        return fits ? data : throw StoredFile.Damaged(path, "Its best solution does not fit the model.");
    }

    public static CheckpointData Load(string path)
    {
        CheckpointData data = StoredFile.Read(path, FormatName, CurrentVersion, StoredJson.Default.CheckpointData);
        return data.Counts.IsValid && data.Files.All(file => file is { Length: >= 0 })
            && data.Open.All(steps => steps is not null)
            ? data
            : throw StoredFile.Damaged(path, "A count, a file or a subproblem is not valid.");
    }

    public void Save(string path) => StoredFile.Write(path, this, StoredJson.Default.CheckpointData);
}

/// <summary>The work of all runs so far.</summary>
internal sealed record Counts(
    long Solutions, long Nodes, long Failures, long Propagations, long SatisfyingSetCalls, long DisentailmentChecks,
        double Seconds)
{
    private const double MostSeconds = 1e11;

    /// <summary>No search comes near it, and it leaves room to count on.</summary>
    private const long MostEvents = long.MaxValue / 2;

    public static Counts None { get; } = new(0, 0, 0, 0, 0, 0, 0);

    [JsonIgnore]
    public bool IsValid =>
        (Solutions | Nodes | Failures | Propagations | SatisfyingSetCalls | DisentailmentChecks) is >= 0 and <= MostEvents
            && Seconds is >= 0 and < MostSeconds;

    public static Counts Of(SolveStatistics work) => new(work.Solutions, work.Nodes, work.Failures, work.Propagations,
        work.SatisfyingSetCalls, work.DisentailmentChecks, Math.Round(work.Elapsed.TotalSeconds, 6));

    public SolveStatistics Plus(SolveStatistics work) => new()
    {
        Solutions = Solutions + work.Solutions,
        Nodes = Nodes + work.Nodes,
        Failures = Failures + work.Failures,
        Propagations = Propagations + work.Propagations,
        SatisfyingSetCalls = SatisfyingSetCalls + work.SatisfyingSetCalls,
        DisentailmentChecks = DisentailmentChecks + work.DisentailmentChecks,
        Elapsed = TimeSpan.FromSeconds(Math.Min(MostSeconds - 1, Seconds + work.Elapsed.TotalSeconds)),
    };
}

/// <param name="Values">The values of <see cref="Running.Problem.Shown"/>.</param>
/// <param name="IsAtAssumedBound">See <see cref="Running.Problem.IsAtAssumedBound"/>.</param>
internal sealed record BestSolution(long[] Values, bool IsAtAssumedBound);

/// <param name="Path">A solution file, from the checkpoint's folder.</param>
/// <param name="Length">How many of its bytes the checkpoint has counted.</param>
internal sealed record FileMark(string Path, long Length);
