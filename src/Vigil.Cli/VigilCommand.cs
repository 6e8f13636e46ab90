using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Cli.Jobs;
using Vigil.Cli.Minion;
using Vigil.Cli.MiniZinc;
using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.Text;

namespace Vigil.Cli;

/// <summary>The <c>vigil</c> command: picks what to run, and turns each failure into a message and an exit status.</summary>
internal static class VigilCommand
{
    public const int Success = 0, Failure = 1;

    public static string Version => typeof(VigilCommand).Assembly.GetName().Version!.ToString(3);

    public static int Run(string[] args, StandardStreams streams, CancellationToken interrupt)
    {
        var output = new TextOutput(streams.Output, "standard output");
        try
        {
            Dispatch(args, streams, output, interrupt);
            output.Flush();
            return Success;
        }
        catch (InputException fault)
        {
            streams.ReportError(SourceText.Printable(fault.Message) + (fault.Excerpt is null ? "" : "\n" + fault.Excerpt));
        }
        catch (Exception fault)
            when (fault is CommandException or IOException or UnauthorizedAccessException or NotSupportedException)
        {
            streams.ReportError($"vigil: {SourceText.Printable(fault.Message)}");
        }
        catch (OperationCanceledException)
        {
            streams.ReportError("vigil: Stopped before there was anything to report.");
        }
        catch (OutOfMemoryException)
        {
            streams.ReportOutOfMemory();
        }
        return Failure;
    }

    /// <summary>The settings of a solving command that is stored, or is part of another.</summary>
    public static RunSettings SettingsOf(string[] args, bool isFlatZinc)
    {
        if (isFlatZinc)
        {
            var flatZinc = new FlatZincFlags();
            return flatZinc.Bind(flatZinc.Parse(args));
        }
        var minion = new SolveFlags();
        return minion.Bind(minion.Parse(args), args);
    }

    private static void Dispatch(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        if (args is [InstallCommand.Name, .. var rest]) new InstallCommand().Run(rest, output);
        else if (args is [string word, ..] && JobCommand.Named(word) is JobCommand job)
            job.Run(args[1..], streams, output, interrupt);
        else if (FlatZincFlags.Apply(args)) RunFlatZinc(args, streams, output, interrupt);
        else RunMinion(args, streams, output, interrupt);
    }

    private static void RunFlatZinc(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        var flags = new FlatZincFlags();
        ParseResult parsed = flags.Parse(args);
        if (parsed.GetValue(flags.Help))
        {
            flags.WriteHelp(output);
            return;
        }
        FlatZincSettings settings = flags.Bind(parsed);
        using var invocation = new Invocation(settings, streams, output, interrupt);
        new FlatZincRun(settings, invocation).Run();
    }

    private static void RunMinion(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        var flags = new SolveFlags();
        ParseResult parsed = flags.Parse(args);
        if (args is [] or ["help"] || parsed.GetValue(flags.Help)) flags.WriteHelp(output);
        else if (parsed.GetValue(flags.Version)) output.Line($"Vigil {Version}");
        else Solve(flags.Bind(parsed, args), streams, output, interrupt);
    }

    private static void Solve(SolveSettings settings, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        using var invocation = new Invocation(settings, streams, output, interrupt);
        new MinionRun(settings, invocation).Run();
    }
}
