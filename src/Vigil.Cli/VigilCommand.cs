using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Cli.Minion;
using Vigil.Cli.MiniZinc;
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
        catch (Exception fault) when (fault is CommandException or IOException or NotSupportedException)
        {
            streams.ReportError($"vigil: {SourceText.Printable(fault.Message)}");
        }
        catch (OutOfMemoryException)
        {
            streams.ReportError("vigil: Out of memory.");
        }
        return Failure;
    }

    private static void Dispatch(string[] args, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        if (args is [InstallCommand.Name, .. var rest]) new InstallCommand().Run(rest, output);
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
        using var deadline = new Deadline(settings.TimeLimit, settings.CpuLimit, interrupt);
        new FlatZincRun(settings, output, streams.ReportError, deadline.Token).Run(() => Load(settings.File, streams, deadline.Token));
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
        using var deadline = new Deadline(settings.TimeLimit, settings.CpuLimit, interrupt);
        using var files = new OutputFiles(output, settings.File);
        new MinionRun(settings, output, files, deadline).Run(() => Load(settings.File, streams, deadline.Token));
    }

    private static SourceText Load(string path, StandardStreams streams, CancellationToken stop) => path == SolveSettings.StandardStream
        ? SourceText.Read(streams.OpenInput(), "standard input", stop)
        : SourceText.Load(path, stop);
}
