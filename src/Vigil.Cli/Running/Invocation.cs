using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.Watching;
using Vigil.Formats.Text;

namespace Vigil.Cli.Running;

/// <summary>What one call of the command solves with: its streams, its files and its deadline.</summary>
internal sealed class Invocation(RunSettings settings, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    : IDisposable
{
    public StandardStreams Streams { get; } = streams;

    public TextOutput Output { get; } = output;

    public Deadline Deadline { get; } = new(settings.TimeLimit, settings.CpuLimit, interrupt);

    public OutputFiles Files { get; } = new(output, settings.File);

    /// <exception cref="OperationCanceledException">The deadline came first.</exception>
    public SourceText Load() => settings.File == SolveSettings.StandardStream
        ? SourceText.Read(Streams.OpenInput(), "standard input", Deadline.Token)
        : SourceText.Load(settings.File, Deadline.Token);

    /// <summary>Compiles a search, with the checkpoint, the status line and the report that it should have.</summary>
    /// <remarks>Call it before opening the solution files, which a checkpoint may shorten.</remarks>
    public LiveSearch Open(Problem problem, ISearchObserver? observer = null)
    {
        LongRunSettings longRun = settings.LongRun;
        Checkpoint? checkpoint = longRun.Checkpoint is not string path ? null : new Checkpoint(
            FileLock.TryTake(path) ?? throw new CommandException($"Another run is using the checkpoint {path}."),
            problem, longRun.LastingFlags, [.. settings.SolutionFiles.Where(file => file != SolveSettings.StandardStream)]);
        RunSettings observed = settings with { Options = settings.Options with { Observer = observer } };
        var search = new LiveSearch(problem, observed, checkpoint, Deadline.Token);
        if (observer is null) StatusLine.Follow(search, Streams);
        search.Ended += () => WarnIfStalled(search);
        if (Files.Create(longRun.Report) is TextOutput page) HtmlReport.Follow(search, settings, page);
        return search;
    }

    /// <summary>A script that repeats the run would otherwise loop for ever, with nothing to show why.</summary>
    public void WarnIfStalled(LiveSearch search)
    {
        if (search.HasStalled) Streams.ReportError("vigil: The checkpoint has not advanced in this run. Raise the node limit.");
    }

    public void Dispose()
    {
        Files.Dispose();
        Deadline.Dispose();
    }
}
