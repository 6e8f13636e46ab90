using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.Running;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary>The content of job.json. docs/scaling.md describes it, and it must stay readable.</summary>
internal sealed record JobData(string Format, int Version, string Id, string Language, string[] Flags, int Parts, int[] Divided);

/// <summary>A job folder: a model, its flags, and one checkpoint for each part of the search.</summary>
internal sealed class Job
{
    public const int MostParts = 1_000_000;

    private const string FormatName = "vigil-job", Minion = "minion", FlatZinc = "fzn";
    private const int CurrentVersion = 1;

    private Job(string folder, JobData data) => (Folder, Data) = (folder, data);

    public string Folder { get; }

    public JobData Data { get; private set; }

    public IEnumerable<int> Parts => Enumerable.Range(0, Data.Parts);

    public string IndexPath => IndexOf(Folder);

    private string ModelPath => Path.Combine(Folder, "model." + Data.Language);

    public static Job Open(string folder)
    {
        string path = IndexOf(folder);
        if (!File.Exists(path))
            throw new CommandException($"{folder} is not a job folder: it has no job.json. See vigil split --help.");
        JobData data = StoredFile.Read(path, FormatName, CurrentVersion, StoredJson.Default.JobData);
        return data is { Language: Minion or FlatZinc, Parts: >= 1 and <= MostParts } && data.Flags.All(flag => flag is not null)
            ? new Job(folder, data)
            : throw StoredFile.Damaged(path, "Its language, its flags or its number of parts is not valid.");
    }

    /// <summary>Starts a job with no parts. The folder is no job until <see cref="Add"/> has given it some.</summary>
    public static Job Create(string folder, RunSettings settings, Problem problem)
    {
        string language = settings is SolveSettings ? Minion : FlatZinc;
        var job = new Job(
            folder, new JobData(FormatName, CurrentVersion, $"{Guid.NewGuid():N}", language, settings.LongRun.Flags, 0, []));
        Directory.CreateDirectory(Path.Combine(folder, "parts"));
        StoredFile.Replace(job.ModelPath, file => file.Write(problem.Source.Bytes));
        return job;
    }

    /// <summary>
    /// Adds parts, which take over the open search of a divided one, if any. Replacing job.json does both in one step.
    /// </summary>
    public void Add(Problem problem, IReadOnlyList<IReadOnlyList<Subproblem>> parts, int? divided)
    {
        if (parts.Count > MostParts - Data.Parts) throw new CommandException($"A job can have {MostParts} parts at most.");
        var paths = new PathText(problem);
        foreach ((int i, IReadOnlyList<Subproblem> open) in parts.Index())
        {
            new CheckpointData(
                CheckpointData.FormatName, CheckpointData.CurrentVersion, problem.Fingerprint, MarksOf(Data.Parts + i),
                Counts.None, Best: null, IsRunning: false, Files: [], paths.Write(open)).Save(PathOf(Data.Parts + i));
        }
        Data = Data with
        {
            Parts = Data.Parts + parts.Count,
            Divided = divided is int part ? [.. Data.Divided, part] : Data.Divided
        };
        StoredFile.Write(IndexPath, Data, StoredJson.Default.JobData);
    }

    /// <summary>Reads job.json again, for parts that were divided meanwhile.</summary>
    public void Refresh() => Data = Open(Folder).Data;

    public RunSettings ReadSettings()
    {
        string model = ModelPath.StartsWith('-') ? Path.Combine(".", ModelPath) : ModelPath;
        return VigilCommand.SettingsOf([model, .. Data.Flags], isFlatZinc: Data.Language == FlatZinc);
    }

    public Problem ReadProblem(RunSettings settings, CancellationToken stop) =>
        settings.Read(SourceText.Load(ModelPath, stop), stop);

    public CheckpointData ReadPart(int part, Problem problem) => CheckpointData.Load(PathOf(part), problem, MarksOf(part));

    public bool IsFinished(int part, CheckpointData state) => state.Open.Length == 0 || Data.Divided.Contains(part);

    public int RequirePart(long part) => part < Data.Parts
        ? (int)part
        : throw new CommandException($"{Folder} has no part {part}: its parts are 0 to {Data.Parts - 1}.");

    public string PathOf(int part) => Path.Combine(Folder, "parts", $"{part}.json");

    public string SolutionsOf(int part) => Path.Combine(Folder, "parts", $"{part}.solutions");

    /// <summary>They stand in a part's checkpoint for its flags, so that no other part is taken for it.</summary>
    public string[] MarksOf(int part) => [$"job {Data.Id}", $"part {part}"];

    private static string IndexOf(string folder) => Path.Combine(folder, "job.json");
}
