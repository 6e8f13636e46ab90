using Microsoft.Win32.SafeHandles;

namespace Vigil.Cli;

/// <summary>Where a command reads and writes. Input and errors are opened only when needed.</summary>
internal sealed record StandardStreams(Func<Stream> OpenInput, Stream Output, Action<string> ReportError)
{
    private const int CloseOnExec = 0x80000;

    /// <summary>Writes to standard error with no line end; null unless that is a terminal that can redraw a line.</summary>
    public Action<string>? Terminal { get; init; }

    public void ReportOutOfMemory()
    {
        // Reporting needs memory too. An ordinary collection would keep the freed space for objects of the same size.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
        ReportError("vigil: Out of memory.");
    }

    public static StandardStreams OfProcess() =>
        new(OpenStandardInput, OpenOutput(), message => WriteError(message + Environment.NewLine))
        {
            Terminal = Console.IsErrorRedirected || Environment.GetEnvironmentVariable("TERM") == "dumb" ? null : WriteError,
        };

    /// <summary>
    /// If standard input was closed, the runtime has taken its number for a pipe of its own, which would never end.
    /// </summary>
    /// <remarks>Only what this process has opened itself can be marked to close on exec.</remarks>
    private static Stream OpenStandardInput()
    {
        const string Description = "/proc/self/fdinfo/0", Label = "flags:";
        string? flags = File.Exists(Description)
            ? File.ReadLines(Description).FirstOrDefault(line => line.StartsWith(Label, StringComparison.Ordinal))
            : null;
        return flags is not null && (Convert.ToInt64(flags[Label.Length..].Trim(), fromBase: 8) & CloseOnExec) != 0
            ? throw new CommandException("Standard input is closed.")
            : Console.OpenStandardInput();
    }

    private static void WriteError(string message)
    {
        try
        {
            Console.Error.Write(message);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // With nowhere to report to, the exit status has to tell.
        }
    }

    /// <summary>The console's stream hides a closed pipe, and search would go on for nobody. A file stream reports it.</summary>
    private static Stream OpenOutput()
    {
        if (OperatingSystem.IsWindows()) return Console.OpenStandardOutput();
        var direct = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        // On a real file it keeps a position of its own, so the shell's next command would write over its output.
        return direct.CanSeek ? Console.OpenStandardOutput() : direct;
    }
}
