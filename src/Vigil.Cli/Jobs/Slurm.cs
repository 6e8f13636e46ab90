using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;

namespace Vigil.Cli.Jobs;

/// <summary>All that Vigil knows of Slurm: its array limits, the batch script, and sbatch.</summary>
internal static class Slurm
{
    public const string LogFolder = "logs";

    private const int DefaultArraySize = 1001;
    private const string OwnLog = $"exec >>\"$folder/{LogFolder}/$SLURM_ARRAY_JOB_ID\"_$SLURM_ARRAY_TASK_ID.out 2>&1\n";

    /// <summary>What a task needs to go on after it has been stopped.</summary>
    private static readonly string[] Resumable = ["--open-mode=append", "--requeue", "--signal=B:USR1@30"];

    /// <summary>How many tasks one array may have on this cluster.</summary>
    public static int LargestArray() => LargestArray(Run("scontrol", ["show", "config"], input: ""));

    public static int LargestArray(string configuration)
    {
        int largest = Math.Min(Setting("MaxArraySize") ?? DefaultArraySize, Setting("max_array_tasks") ?? int.MaxValue);
        return largest > 0
            ? largest
            : throw new CommandException("This cluster allows no job arrays. Run vigil work in a job of your own.");

        int? Setting(string name)
        {
            int start = configuration.IndexOf(name, StringComparison.OrdinalIgnoreCase);
            string rest = start < 0 ? "" : configuration[(start + name.Length)..].TrimStart(' ', '=');
            string digits = string.Concat(rest.TakeWhile(char.IsAsciiDigit));
            return int.TryParse(digits, CultureInfo.InvariantCulture, out int value) ? value : null;
        }
    }

    /// <summary>A script whose task t takes every <paramref name="tasks"/>th of the parts, from the tth.</summary>
    public static string Script(string[] vigil, string folder, int[] parts, int tasks) => $$"""
        #!/bin/bash
        #SBATCH --job-name=vigil
        #SBATCH --array=0-{{tasks - 1}}
        #SBATCH {{string.Join(' ', Resumable)}}
        vigil=({{string.Join(' ', vigil.Select(Quote))}})
        folder={{Quote(folder)}}
        parts=({{string.Join(' ', Runs(parts))}})
        {{(HasNoPattern(folder) ? OwnLog : "")}}
        # Slurm sends USR1 shortly before the time limit, and TERM when it pre-empts or cancels the task. Either way, save first.
        stop() {
            kill -TERM "$worker" 2>/dev/null
            wait "$worker"
        }
        trap 'stop; scontrol requeue "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID"; exit' USR1
        trap 'stop; exit 143' TERM

        for ((i = SLURM_ARRAY_TASK_ID; i < ${#parts[@]}; i += {{tasks}})); do
            "${vigil[@]}" work "$folder" --part "${parts[i]}" --workers "${SLURM_CPUS_PER_TASK:-1}" &
            worker=$!
            wait "$worker" || exit
        done

        """.ReplaceLineEndings("\n");

    /// <summary>Gives what sbatch printed.</summary>
    public static string Submit(string script, string folder, int tasks, string[] options) =>
        Run("sbatch", Arguments(folder, tasks, options), script);

    /// <summary>
    /// A variable such as SBATCH_SIGNAL beats the script's lines, but not the command line. There the last option wins, so the
    /// user can change all but the array.
    /// </summary>
    public static string[] Arguments(string folder, int tasks, string[] options)
    {
        string log = HasNoPattern(folder)
            ? "/dev/null"
            : $"{folder.Replace("%", "%%", StringComparison.Ordinal)}/{LogFolder}/%A_%a.out";
        return ["--chdir", folder, "--output", log, .. Resumable, .. options, $"--array=0-{tasks - 1}"];
    }

    /// <summary>A backslash turns off all of a file name pattern, so the script must open such a log itself.</summary>
    private static bool HasNoPattern(string folder) => folder.Contains('\\', StringComparison.Ordinal);

    /// <summary>Consecutive numbers as <c>{2..9}</c>. A million of them would pass Slurm's max_script_size.</summary>
    private static IEnumerable<string> Runs(int[] parts) =>
        from entry in parts.Index()
        group entry.Item by entry.Item - entry.Index into run
        select run.Count() == 1 ? $"{run.First()}" : $"{{{run.First()}..{run.Last()}}}";

    /// <summary>
    /// One word for the shell. Control characters are spelt out, because sbatch refuses some and reads lines of its own.
    /// </summary>
    private static string Quote(string word) =>
        $"$'{string.Concat(word.Select(c => c is '\'' or '\\' ? $"\\{c}" : c < ' ' ? $"\\x{(int)c:x2}" : $"{c}"))}'";

    private static string Run(string program, string[] args, string input)
    {
        var start = new ProcessStartInfo(program, args) { RedirectStandardInput = true, RedirectStandardOutput = true };
        try
        {
            using Process process = Process.Start(start)!;
            Task<string> printed = process.StandardOutput.ReadToEndAsync();
            Feed(process.StandardInput, input);
            process.WaitForExit();
            return process.ExitCode == 0
                ? printed.Result
                : throw new CommandException($"{program} failed with status {process.ExitCode}.");
        }
        catch (Win32Exception fault)
        {
            throw new CommandException($"Cannot run Slurm's {program}: {fault.Message}. Without Slurm, use vigil work.");
        }
    }

    private static void Feed(StreamWriter pipe, string input)
    {
        try
        {
            using (pipe) pipe.Write(input);
        }
        catch (IOException)
        {
            // The program has refused its arguments without reading, and its status tells.
        }
    }
}
