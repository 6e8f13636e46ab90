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
        #SBATCH --output={{(IsPattern(folder) ? "/dev/null" : $"{LogFolder}/%A_%a.out")}}
        #SBATCH --open-mode=append
        #SBATCH --requeue
        #SBATCH --signal=B:USR1@30
        vigil=({{string.Join(' ', vigil.Select(Quote))}})
        folder={{Quote(folder)}}
        parts=({{string.Join(' ', parts)}})
        {{(IsPattern(folder) ? OwnLog : "")}}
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

    /// <summary>Gives what sbatch printed. The user's options come last, so they win.</summary>
    public static string Submit(string script, string folder, string[] options) =>
        Run("sbatch", ["--chdir", folder, .. options], script);

    /// <summary>Slurm would expand these characters in the path of a log, so the script must open that itself.</summary>
    private static bool IsPattern(string folder) => folder.AsSpan().ContainsAny('%', '\\');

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
