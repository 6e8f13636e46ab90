using Vigil.Cli.Checkpoints;
using Vigil.Cli.Running;

namespace Vigil.Cli.Jobs;

/// <summary>The content of best.json.</summary>
internal sealed record NewsData(string Format, int Version, string Id, long[] Objectives);

/// <summary>What the parts of a job tell each other through its folder. It only saves work: merging never reads it.</summary>
/// <remarks>
/// A part tells only what its checkpoint has saved, so that no kill can lose a solution that others have relied on.
/// </remarks>
internal sealed class News(Job job)
{
    private const string FormatName = "vigil-best";
    private const int CurrentVersion = 1;

    private readonly string _bestPath = Path.Combine(job.Folder, "best.json"), _enoughPath = Path.Combine(job.Folder, "enough");

    /// <summary>Whether one part has found as many solutions as the job asks for.</summary>
    public bool HasEnough => File.Exists(_enoughPath);

    public void Follow(LiveSearch search)
    {
        Exchange(search);
        search.Ticked += () => Exchange(search);
    }

    /// <summary>Tells of the search's solutions, and tells it of the others'.</summary>
    /// <param name="search">A search that is not running.</param>
    /// <param name="isSaved">Whether its checkpoint is up to date.</param>
    public void Exchange(LiveSearch search, bool isSaved = false)
    {
        Problem problem = search.Problem;
        if (search.HasEnough) File.WriteAllBytes(_enoughPath, []);
        if (HasEnough) search.Stop();
        if (problem.Objectives.Count == 0) return;

        long[]? shared = ReadBest(problem);
        if (shared is not null) search.Solver.RequireBetterThan(shared);
        if (search.Best is null || !problem.Beats(problem.ObjectivesIn(search.Best.Values), shared)) return;
        if (!isSaved) search.Save(isRunning: true);

        // Two parts may write at once. If the worse one wins, the other writes again at its next tick.
        var news = new NewsData(FormatName, CurrentVersion, job.Data.Id, problem.ObjectivesIn(search.Best.Values));
        StoredFile.Write(_bestPath, news, StoredJson.Default.NewsData, draftSuffix: $".{Guid.NewGuid():N}.tmp");
    }

    private long[]? ReadBest(Problem problem)
    {
        try
        {
            NewsData? news = File.Exists(_bestPath)
                ? StoredFile.Read(_bestPath, FormatName, CurrentVersion, StoredJson.Default.NewsData)
                : null;
            bool fits = news?.Id == job.Data.Id && news.Objectives.Length == problem.Objectives.Count
                && news.Objectives.All(value => value is >= -ValueSet.MaxMagnitude and <= ValueSet.MaxMagnitude);
            return fits ? news!.Objectives : null;
        }
        catch (CommandException)
        {
            // On a network file system, a read can fail while another machine replaces the file.
            return null;
        }
    }
}
