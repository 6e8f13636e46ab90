using Vigil.Cli.Arguments;
using Vigil.Formats.Text;

namespace Vigil.Cli;

/// <summary>Opens the files that a run writes, and closes them at its end. The path <c>-</c> is standard output.</summary>
internal sealed class OutputFiles(TextOutput standardOutput, string inputPath) : IDisposable
{
    private readonly Dictionary<TextOutput, FileStream> _open = [];

    public TextOutput? Append(string? path) => Open(path, FileMode.Append);

    public TextOutput? Create(string? path) => Open(path, FileMode.Create);

    /// <summary>Moves past what other runs have added to a shared file meanwhile, and tells whether it is still empty.</summary>
    public bool MoveToEnd(TextOutput output) =>
        !_open.TryGetValue(output, out FileStream? file) || !file.CanSeek || file.Seek(0, SeekOrigin.End) == 0;

    public void Dispose()
    {
        foreach (FileStream file in _open.Values) file.Dispose();
    }

    private TextOutput? Open(string? path, FileMode mode)
    {
        if (path is null) return null;
        if (path == SolveSettings.StandardStream) return standardOutput;
        try
        {
            if (Path.GetFullPath(path) == Path.GetFullPath(inputPath))
                throw new CommandException($"Cannot write to {path}: it is the input.");
            var file = new FileStream(path, mode, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            var output = new TextOutput(file, path);
            _open.Add(output, file);
            return output;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new CommandException($"Cannot write to {path}: {fault.Message}");
        }
    }
}
