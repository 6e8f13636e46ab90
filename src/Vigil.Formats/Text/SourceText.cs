using System.Text;

namespace Vigil.Formats.Text;

/// <summary>A whole input as UTF-8, with the name that its errors carry.</summary>
internal sealed class SourceText(string name, byte[] bytes)
{
    private const int ExcerptReach = 60;

    public string Name { get; } = name;

    public byte[] Bytes { get; } = bytes;

    public static SourceText Of(string text, string name) => new(name, TextDecoding.ToUtf8(Encoding.UTF8.GetBytes(text)));

    public static SourceText Load(string path, CancellationToken cancellation)
    {
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            return Read(file, path, cancellation);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(path, fault switch
            {
                FileNotFoundException or DirectoryNotFoundException or ArgumentException => "There is no such file.",
                _ when Directory.Exists(path) => "This is a folder, not a file.",
                _ => $"The file cannot be read: {fault.Message}",
            }, fault);
        }
    }

    /// <summary>Reads to the end, and undoes compression and wide encodings. The content tells which, not the name.</summary>
    public static SourceText Read(Stream stream, string name, CancellationToken cancellation)
    {
        try
        {
            return new SourceText(name, TextDecoding.ToUtf8(ByteInput.Read(stream, cancellation)));
        }
        catch (InvalidDataException fault)
        {
            throw new InputException(name, fault.Message, fault);
        }
    }

    /// <summary>The text with each control character replaced, so that it stays one harmless line on a terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => c == '\t' ? ' ' : char.IsControl(c) ? '?' : c));

    /// <summary>An error at a byte offset.</summary>
    public InputException Error(int offset, string cause)
    {
        ReadOnlySpan<byte> before = Bytes.AsSpan(0, offset);
        ReadOnlySpan<byte> after = Bytes.AsSpan(offset, Math.Min(ExcerptReach, Bytes.Length - offset));
        ReadOnlySpan<byte> lineStart = before[(before.LastIndexOf((byte)'\n') + 1)..];
        int lineEnd = after.IndexOfAny("\r\n"u8);
        string left = Printable(Encoding.UTF8.GetString(lineStart[Math.Max(0, lineStart.Length - ExcerptReach)..]));
        string right = Printable(Encoding.UTF8.GetString(lineEnd < 0 ? after : after[..lineEnd]));
        string excerpt = $"  {left}{right}\n  {new string(' ', left.Length)}^";
        return new InputException(Name, before.Count((byte)'\n') + 1, Encoding.UTF8.GetCharCount(lineStart) + 1, cause, excerpt);
    }
}
