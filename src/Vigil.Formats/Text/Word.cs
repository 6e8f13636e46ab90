using System.Text;

namespace Vigil.Formats.Text;

/// <summary>A stretch of the source that serves as a dictionary key, so that looking up a name allocates nothing.</summary>
internal readonly struct Word(byte[] text, int start, int length, int hash) : IEquatable<Word>
{
    private const int LongestQuote = 80;

    private readonly int _hash = hash;

    public int Start { get; } = start;

    public ReadOnlySpan<byte> Bytes => new(text, Start, length);

    /// <summary>The word in quotes for a message, cut if it is very long.</summary>
    public string Quoted => length <= LongestQuote ? $"'{this}'" : $"'{Encoding.ASCII.GetString(text, Start, LongestQuote)}...'";

    public bool Is(ReadOnlySpan<byte> keyword) => Bytes.SequenceEqual(keyword);

    public bool Equals(Word other) => Bytes.SequenceEqual(other.Bytes);

    public override bool Equals(object? obj) => obj is Word other && Equals(other);

    public override int GetHashCode() => _hash;

    public override string ToString() => Encoding.ASCII.GetString(text, Start, length);
}
