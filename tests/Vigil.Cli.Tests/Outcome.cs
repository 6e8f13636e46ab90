using System.Text;

namespace Vigil.Cli.Tests;

/// <summary>What a run of the command, in this process, left behind.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public string[] Lines => Output.Split('\n');

    public static Outcome Of(
        IEnumerable<string> args, string input = "", MemoryStream? output = null, CancellationToken interrupt = default)
    {
        output ??= new MemoryStream();
        var error = new StringBuilder();
        var streams =
            new StandardStreams(() => new MemoryStream(Encoding.UTF8.GetBytes(input)), output, line => error.Append(line));
        int status = VigilCommand.Run([.. args], streams, interrupt);
        return new Outcome(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }

    /// <summary>Solves a model on standard input, and requires a clean run.</summary>
    public static Outcome Solve(string model, params string[] flags) => Of(["-", .. flags], model).RequireSuccess();

    public Outcome RequireSuccess()
    {
        Assert.Equal((0, ""), (Status, Error));
        return this;
    }

    /// <summary>The rest of each line that starts with <paramref name="label"/> and a colon.</summary>
    public string[] Values(string label) =>
        [.. from line in Lines let parts = line.Split(':', 2) where parts[0] == label select parts[1].Trim()];

    public string Value(string label) => Assert.Single(Values(label));
}
