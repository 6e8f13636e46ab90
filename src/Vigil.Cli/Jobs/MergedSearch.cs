using System.Globalization;
using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.Running;

namespace Vigil.Cli.Jobs;

/// <summary>The parts of a finished job, as one search.</summary>
internal sealed class MergedSearch : ISearch
{
    private readonly Job _job;
    private readonly Problem _problem;
    private readonly CheckpointData[] _parts;
    private readonly StoredSolution _current;
    private readonly BestSolution? _best;
    private readonly SolveStatistics _total;
    private readonly CancellationToken _stop;

    /// <exception cref="CommandException">The job is not finished.</exception>
    public MergedSearch(Job job, Problem problem, RunSettings settings, CancellationToken stop)
    {
        (_job, _problem, _current, _stop) = (job, problem, new StoredSolution(problem), stop);
        _parts = [.. job.Parts.Select(part => job.ReadPart(part, problem))];
        SolveStatistics sum = _parts.Aggregate(new SolveStatistics(), (work, part) => part.Counts.Plus(work));
        long limit = problem.Objectives.Count > 0 ? long.MaxValue : settings.SolutionLimit;
        int[] unfinished = [.. job.Parts.Where(part => !job.IsFinished(part, _parts[part]))];
        if (unfinished.Length > 0 && sum.Solutions < limit)
        {
            throw new CommandException($"{unfinished.Length} of {_parts.Length} parts are unfinished: {RangesOf(unfinished)}. "
                + "Run vigil work or vigil submit.");
        }

        IsComplete = sum.Solutions < limit;
        Statistics = _total = sum with { Solutions = Math.Min(sum.Solutions, limit) };
        foreach (BestSolution best in _parts.Select(part => part.Best).OfType<BestSolution>())
        {
            if (_best is null || problem.Beats(problem.ObjectivesIn(best.Values), problem.ObjectivesIn(_best.Values)))
                _best = best;
        }
    }

    public SolveStatistics Statistics { get; private set; }

    public bool IsComplete { get; }

    public bool IsAtAssumedBound => _best is { IsAtAssumedBound: true };

    public bool IsRepeat => false;

    public long? Bound => _best is null ? null : _problem.ObjectivesIn(_best.Values)[0];

    public long ValueOf(IntExpr term) => _current[term];

    public void Run(Action? show)
    {
        if (show is null) return;
        if (_problem.Objectives.Count > 0)
        {
            _current.Values = _best?.Values ?? [];
            if (_best is not null) show();
            return;
        }

        Statistics = _total with { Solutions = 0 };
        using IEnumerator<long[]> solutions = _job.Parts.SelectMany(SolutionsOf).GetEnumerator();
        while (Statistics.Solutions < _total.Solutions && solutions.MoveNext())
        {
            _stop.ThrowIfCancellationRequested();
            (_current.Values, Statistics) = (solutions.Current, Statistics with { Solutions = Statistics.Solutions + 1 });
            show();
        }
    }

    /// <summary>Rising numbers as <c>1-3, 7</c>.</summary>
    private static string RangesOf(int[] numbers) => string.Join(", ", numbers.Index()
        .GroupBy(entry => entry.Item - entry.Index, entry => entry.Item)
        .Select(run => run.Count() == 1 ? $"{run.First()}" : $"{run.First()}-{run.Last()}"));

    /// <summary>As many as the part's checkpoint counts. A killed run may have written more.</summary>
    private IEnumerable<long[]> SolutionsOf(int part)
    {
        string path = _job.SolutionsOf(part);
        if (_parts[part].Counts.Solutions == 0) yield break;
        using var lines = new StreamReader(path, new FileStreamOptions { Share = FileShare.ReadWrite });
        if (_parts[part].Files is not [FileMark mark] || lines.BaseStream.Length < mark.Length)
            throw StoredFile.Damaged(path, "It has lost solutions.");
        long[] values = new long[_problem.Shown.Length];
        for (long number = 1; number <= _parts[part].Counts.Solutions; number++)
        {
            yield return TryParse(lines.ReadLine(), values)
                ? values
                : throw StoredFile.Damaged(path, $"Line {number} is no solution.");
        }
    }

    private static bool TryParse(string? line, long[] values)
    {
        ReadOnlySpan<char> rest = line;
        for (int i = 0; i < values.Length; i++)
        {
            int end = rest.IndexOf(' ');
            if (end < 0 || !long.TryParse(rest[..end], CultureInfo.InvariantCulture, out values[i])) return false;
            rest = rest[(end + 1)..];
        }
        return line is not null && rest.IsEmpty;
    }
}
