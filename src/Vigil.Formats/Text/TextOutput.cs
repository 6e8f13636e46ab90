using System.Globalization;
using System.Text;

namespace Vigil.Formats.Text;

/// <summary>Buffered UTF-8 output that formats numbers without allocating. Nothing is certain to be out before a flush.</summary>
internal sealed class TextOutput(Stream stream, string name)
{
    private const int LongestNumber = 20;

    private readonly byte[] _buffer = new byte[1 << 15];
    private int _length;

    public TextOutput Write(ReadOnlySpan<byte> text)
    {
        if (text.Length > _buffer.Length - _length) Flush();
        if (text.TryCopyTo(_buffer.AsSpan(_length))) _length += text.Length;
        else Send(text);
        return this;
    }

    public TextOutput Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public TextOutput Write(long number)
    {
        if (_buffer.Length - _length < LongestNumber) Flush();
        number.TryFormat(_buffer.AsSpan(_length), out int written, default, CultureInfo.InvariantCulture);
        _length += written;
        return this;
    }

    public TextOutput Line(string text = "") => Write(text).Write("\n"u8);

    /// <summary>Writes each item, with <paramref name="separator"/> between them.</summary>
    public TextOutput Join<T>(ReadOnlySpan<byte> separator, IEnumerable<T> items, Action<T> write)
    {
        bool first = true;
        foreach (T item in items)
        {
            if (!first) Write(separator);
            first = false;
            write(item);
        }
        return this;
    }

    /// <exception cref="IOException">The output is closed or full; the message names it.</exception>
    public void Flush()
    {
        int length = _length;
        _length = 0;
        if (length > 0) Send(_buffer.AsSpan(0, length));
    }

    private void Send(ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"Cannot write to {name}: {fault.Message}", fault);
        }
    }
}
