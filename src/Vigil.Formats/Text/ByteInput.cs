using System.IO.Compression;
using ICSharpCode.SharpZipLib;
using ICSharpCode.SharpZipLib.BZip2;

namespace Vigil.Formats.Text;

/// <summary>Reads a stream whole and decompresses it, within <see cref="InputLimits.Bytes"/>.</summary>
internal static class ByteInput
{
    private const int FirstChunk = 1 << 16, LargestChunk = 1 << 22;

    /// <summary>Compressed text that grows past this is only measured at first, so refusing it takes little memory.</summary>
    private const int LongText = 1 << 26;

    /// <exception cref="InvalidDataException">The input is too large, or its compression is damaged or unknown.</exception>
    public static byte[] Read(Stream stream, CancellationToken cancellation) => ReadRaw(stream, cancellation) switch
    {
        [0x1F, 0x8B, ..] packed => Unpack("gzip", packed, GzipParts, cancellation),
        [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] packed =>
            Unpack("bzip2", packed, Bzip2Parts, cancellation),
        [(byte)'P', (byte)'K', 3, 4, ..] or [0xFD, (byte)'7', (byte)'z', ..] or [0x28, 0xB5, 0x2F, 0xFD, ..] =>
            throw new InvalidDataException("This is a zip, xz or zstd archive. Unpack it first: only gzip and bzip2 are read."),
        var plain => plain,
    };

    private static byte[] ReadRaw(Stream stream, CancellationToken cancellation)
    {
        if (!stream.CanSeek || stream.Length == 0)
        {
            // A pipe can block for ever, and only another thread can stop waiting for it.
            Task<byte[]> reading = Task.Run(() => Drain([stream], InputLimits.Bytes, long.MaxValue, cancellation)!, cancellation);
            return reading.WaitAsync(cancellation).GetAwaiter().GetResult();
        }
        byte[] bytes = GC.AllocateUninitializedArray<byte>(Checked(stream.Length - stream.Position));
        stream.ReadExactly(bytes);
        return bytes;
    }

    private static byte[] Unpack(
        string format, byte[] packed, Func<byte[], IEnumerable<Stream>> partsOf, CancellationToken cancellation)
    {
        long plausible = Math.Max(LongText, (long)packed.Length * InputLimits.Expansion);
        try
        {
            return Drain(partsOf(packed), LongText, plausible, cancellation)
                ?? Drain(partsOf(packed), InputLimits.Bytes, plausible, cancellation)!;
        }
        // The bzip2 decoder indexes its tables with what it reads, so damage can also show as a range error.
        catch (Exception fault) when (fault is InvalidDataException or IOException or SharpZipBaseException
                                          or IndexOutOfRangeException or ArgumentException)
        {
            throw new InvalidDataException($"The {format} data cannot be unpacked. {fault.Message}", fault);
        }
    }

    private static IEnumerable<Stream> GzipParts(byte[] packed)
    {
        using var part = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress);
        yield return part;
    }

    /// <summary>Parallel compressors write several bzip2 streams, one after another.</summary>
    private static IEnumerable<Stream> Bzip2Parts(byte[] packed)
    {
        using var whole = new MemoryStream(packed);
        while (whole.Position < whole.Length)
        {
            using var part = new BZip2InputStream(whole) { IsStreamOwner = false };
            yield return part;
        }
    }

    /// <summary>Reads the parts to their end. Gives their bytes, or null if more than <paramref name="keep"/>.</summary>
    private static byte[]? Drain(IEnumerable<Stream> parts, int keep, long plausible, CancellationToken cancellation)
    {
        List<ArraySegment<byte>> chunks = [];
        ArraySegment<byte> free = ArraySegment<byte>.Empty;
        int total = 0;
        foreach (Stream part in parts)
        {
            while (true)
            {
                cancellation.ThrowIfCancellationRequested();
                if (free.Count == 0 || (total > keep && free.Count < FirstChunk))
                    free = GC.AllocateUninitializedArray<byte>(Math.Clamp(total, FirstChunk, LargestChunk));
                int count = part.ReadAtLeast(free, free.Count, throwOnEndOfStream: false);
                total = Checked((long)total + count);
                if (total > plausible)
                    throw new InvalidDataException($"It grows past the limit of {InputLimits.Expansion} times its size.");
                bool isLast = count < free.Count;
                if (total <= keep)
                {
                    chunks.Add(free[..count]);
                    free = free[count..];
                }
                if (isLast) break;
            }
        }
        return total <= keep ? Concatenate(chunks, total) : null;
    }

    private static byte[] Concatenate(List<ArraySegment<byte>> chunks, int total)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(total);
        int position = 0;
        foreach (ArraySegment<byte> chunk in chunks)
        {
            chunk.CopyTo(bytes, position);
            position += chunk.Count;
        }
        return bytes;
    }

    private static int Checked(long length) => length <= InputLimits.Bytes
        ? (int)length
        : throw new InvalidDataException($"The text is longer than the limit of {InputLimits.Bytes >> 20} MiB.");
}
