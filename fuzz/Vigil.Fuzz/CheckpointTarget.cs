using System.Text;
using Vigil.Cli;
using Vigil.Cli.Tests;

namespace Vigil.Fuzz;

/// <summary>Has the command go on from a checkpoint for a few nodes.</summary>
/// <remarks>
/// A checkpoint has no checksum, but it names its model by a fingerprint. So each input is given to the run that it names.
/// </remarks>
internal sealed class CheckpointTarget : Target
{
    private readonly string _folder = Directory.CreateTempSubdirectory("vigil-fuzz").FullName;
    private readonly (string[] Arguments, string Fingerprint, string Saved)[] _runs;

    public CheckpointTarget()
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Directory.Delete(_folder, recursive: true);
        string flatOptimisation = LongModels.FlatPairs.Replace("satisfy", "maximize x", StringComparison.Ordinal);
        _runs =
        [
            Start("all.minion", LongModels.Permutations, "-nodelimit", "30", "-findallsols", "-solsout", Solutions),
            Start("best.minion", LongModels.Weighted, "-nodelimit", "30", "--learn"),
            Start("all.fzn", LongModels.FlatPairs, "--node-limit", "30", "-a", "-f"),
            Start("best.fzn", flatOptimisation, "--node-limit", "6", "--no-learn", "-s"),
        ];
    }

    public override IEnumerable<string> Words =>
    [
        "null", "true", "false", "[]", "{}", "\"\"", "\",\"", "1e400", "\\u0000", "\\ud800", "=", "!=", "<=", ">=", "?",
        " 0=1", " 1!=2?", " 2<=3?", " 6>=1",
    ];

    private string Checkpoint => Path.Combine(_folder, "saved.json");

    private string Solutions => Path.Combine(_folder, "found");

    public override IEnumerable<string> Seeds() =>
        [.. _runs.Select(run => run.Saved), File.ReadAllText("tests/Vigil.Cli.Tests/Stored/checkpoint-1/saved.json")];

    public override Outcome Check(byte[] input)
    {
        string text = Encoding.UTF8.GetString(input);
        int named = Array.FindIndex(_runs, run => text.Contains(run.Fingerprint, StringComparison.Ordinal));
        File.WriteAllBytes(Checkpoint, input);
        File.WriteAllText(Solutions, new string('\n', 1000));
        return Run(_runs[Math.Max(0, named)].Arguments) switch
        {
            "" => Outcome.Accepted,
            string error when error.Contains(Checkpoint, StringComparison.Ordinal) => Outcome.Refused,
            string error => throw new InvalidOperationException($"The error does not name the checkpoint: {error}"),
        };
    }

    private (string[], string, string) Start(string name, string model, params string[] flags)
    {
        string[] arguments = [Path.Combine(_folder, name), "--checkpoint", Checkpoint, .. flags];
        File.WriteAllText(arguments[0], model);
        File.Delete(Checkpoint);
        if (Run(arguments) is not "" and string error) throw new InvalidOperationException(error);
        return (arguments, Cli.Checkpoints.CheckpointData.Load(Checkpoint).Model, File.ReadAllText(Checkpoint));
    }

    /// <summary>Gives what the command wrote to standard error.</summary>
    private static string Run(string[] arguments)
    {
        string error = "";
        VigilCommand.Run(arguments, new StandardStreams(() => Stream.Null, Stream.Null, line => error += line), default);
        return error;
    }
}
