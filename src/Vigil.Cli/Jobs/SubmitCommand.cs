using System.CommandLine;
using Vigil.Cli.Checkpoints;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary><c>vigil submit</c>: hands the unfinished parts of a job to Slurm, as one job array.</summary>
internal sealed class SubmitCommand : JobCommand
{
    private readonly Option<long?> _tasks;
    private readonly Option<bool> _dryRun;
    private string[] _sbatchOptions = [];

    public SubmitCommand() : base("submit", """
        vigil submit DIR [flags] [-- sbatch options]

        Submits the unfinished parts of a job as a Slurm job array. The folder and this executable must be visible on the nodes.
        """)
    {
        _tasks = Integer("--tasks", "Use N tasks at most; each then takes several parts", min: 1, Job.MostParts);
        _dryRun = Switch("--dry-run", "Print the batch script, and submit nothing");
    }

    public override void Run(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        string[] own = [.. args.TakeWhile(arg => arg != "--")];
        _sbatchOptions = [.. args.Skip(own.Length + 1)];
        if (_sbatchOptions.Any(option => option is ['-', 'a', ..] || option.StartsWith("--ar", StringComparison.Ordinal)))
            throw new CommandException("Vigil chooses the array, so that it covers every part. To limit it, use --tasks N.");
        base.Run(own, streams, output, interrupt);
    }

    protected override void Execute(ParseResult parsed, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        Job job = JobOf(parsed);
        int[] parts = [.. job.Parts.Where(part => !job.IsFinished(part, CheckpointData.Load(job.PathOf(part))))];
        if (parts.Length == 0 || new News(job).HasEnough)
        {
            output.Line("Nothing is left to submit. Run vigil merge.");
            return;
        }

        bool isDry = parsed.GetValue(_dryRun);
        int tasks = Math.Min(parts.Length, (int?)parsed.GetValue(_tasks) ?? int.MaxValue);
        if (!isDry) tasks = Math.Min(tasks, Slurm.LargestArray());
        string folder = System.IO.Path.GetFullPath(job.Folder);
        string script = Slurm.Script(OwnCommand(), folder, parts, tasks);
        if (isDry)
        {
            output.Write(script);
            return;
        }
        Directory.CreateDirectory(System.IO.Path.Combine(folder, Slurm.LogFolder));
        output.Write(Slurm.Submit(script, folder, tasks, _sbatchOptions));
    }

    /// <summary>The words that start this program.</summary>
    private static string[] OwnCommand()
    {
        string executable = Environment.ProcessPath ?? throw new CommandException("The path of this executable is unknown.");
        return System.IO.Path.GetFileNameWithoutExtension(executable) == "dotnet"
            ? [executable, Environment.GetCommandLineArgs()[0]]
            : [executable];
    }
}
