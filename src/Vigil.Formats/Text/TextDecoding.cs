using System.Text;

namespace Vigil.Formats.Text;

/// <summary>Brings text to UTF-8 with no byte-order mark, and with a line feed in each line end.</summary>
/// <remarks>The syntax is ASCII, so text in a one-byte code page needs no conversion: it differs only inside comments.</remarks>
internal static class TextDecoding
{
    public static byte[] ToUtf8(byte[] bytes)
    {
        if (WideEncoding(bytes) is Encoding wide) bytes = Encoding.Convert(wide, Encoding.UTF8, bytes);
        if (bytes.AsSpan().StartsWith(Encoding.UTF8.Preamble)) bytes = bytes[Encoding.UTF8.Preamble.Length..];
        if (!bytes.AsSpan().Contains((byte)'\n')) bytes.AsSpan().Replace((byte)'\r', (byte)'\n');
        return bytes;
    }

    /// <summary>Goes by the byte-order mark or, since a model starts with an ASCII character, by the zeros around that.</summary>
    private static Encoding? WideEncoding(byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
