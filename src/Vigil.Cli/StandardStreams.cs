using Microsoft.Win32.SafeHandles;

namespace Vigil.Cli;

/// <summary>Where a command reads and writes. Input and errors are opened only when needed.</summary>
internal sealed record StandardStreams(Func<Stream> OpenInput, Stream Output, Action<string> ReportError)
{
    public static StandardStreams OfProcess() => new(Console.OpenStandardInput, OpenOutput(), WriteError);

    private static void WriteError(string message)
    {
        try
        {
            Console.Error.WriteLine(message);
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
