using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Vigil.Formats.Text;

/// <summary>Reads names, integers and punctuation from UTF-8 text, skipping the space and line comments before each.</summary>
internal sealed class Scanner(SourceText source, char commentStart, CancellationToken cancellation)
{
    /// <summary>What <see cref="Peek"/> gives when no text is left.</summary>
    public const int End = -1;

    private const int HashFactor = 16777619, SafeDigits = 18;

    private readonly byte[] _text = source.Bytes;
    private int _position;
    private int _line = 1, _lineCountedTo;

    /// <summary>The offset just past what has been read or skipped.</summary>
    public int Position => _position;

    public int Remaining => _text.Length - _position;

    /// <summary>The line of <see cref="Position"/>. Lines are counted here, in bulk, and not while skipping.</summary>
    public int Line
    {
        get
        {
            _line += _text.AsSpan(_lineCountedTo.._position).Count((byte)'\n');
            _lineCountedTo = _position;
            return _line;
        }
    }

    public bool AtNumber => Peek() is (>= '0' and <= '9') or '-' or '+';

    public bool AtName => IsNameStart(Peek());

    /// <summary>The next byte that is neither space nor comment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek()
    {
        int next = At(_position);
        return next is > ' ' and < 0x80 && next != commentStart ? next : SkipSpace();
    }

    /// <summary>The text from the next token on, for the tokens that only one format has.</summary>
    public ReadOnlySpan<byte> Rest() => _text.AsSpan(Mark());

    /// <summary>The text from the next token up to one of <paramref name="stops"/>, to size a list before reading it.</summary>
    public ReadOnlySpan<byte> Ahead(ReadOnlySpan<byte> stops) =>
        Rest().IndexOfAny(stops) is int length and >= 0 ? Rest()[..length] : Rest();

    public void Skip(int length) => _position += length;

    /// <summary>The offset of the next token.</summary>
    public int Mark()
    {
        Peek();
        return _position;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(char symbol)
    {
        if (Peek() != symbol) return false;
        _position++;
        return true;
    }

    /// <summary>Reads a name if it is exactly <paramref name="keyword"/>.</summary>
    public bool Accept(ReadOnlySpan<byte> keyword)
    {
        if (!_text.AsSpan(Mark()).StartsWith(keyword) || IsNamePart(At(_position + keyword.Length))) return false;
        _position += keyword.Length;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(char symbol)
    {
        if (!Accept(symbol)) throw Expected(symbol);
    }

    /// <summary>Opens a list, and tells whether it has a first item.</summary>
    public bool Open(char opening, char closing)
    {
        Expect(opening);
        return !Accept(closing);
    }

    /// <summary>Reads what follows an item of a list, and tells whether another comes. A last comma is allowed.</summary>
    public bool More(char closing)
    {
        if (Accept(',')) return !Accept(closing);
        return Accept(closing) ? false : throw Expected($"',' or '{closing}'");
    }

    /// <summary>Letters, digits and underscores, not starting with a digit.</summary>
    public Word Name(string expected) => ReadWord(expected, punctuated: false);

    /// <summary>A name that may also start with digits, but is no number.</summary>
    public Word Label(string expected) => Rest().TrimStart("0123456789"u8) is [byte next, ..] && IsNameStart(next)
        ? TakeWord(punctuated: false)
        : throw Expected(expected);

    /// <summary>A name that may also have hyphens and square brackets.</summary>
    public Word PunctuatedName(string expected) => ReadWord(expected, punctuated: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Number()
    {
        // Most numbers are a few digits with nothing before them, and cannot overflow.
        int start = _position, end = start;
        long value = 0;
        for (uint digit; (digit = (uint)(At(end) - '0')) <= 9; end++) value = (value * 10) + digit;
        if (end - start is 0 or > SafeDigits) return AnyNumber();
        _position = end;
        return value;
    }

    /// <summary>Call it in each loop that can run for long.</summary>
    public void ThrowIfCancelled() => cancellation.ThrowIfCancellationRequested();

    public InputException Error(int offset, string cause) => source.Error(offset, cause);

    /// <summary>The error for a word that is none of <paramref name="known"/>.</summary>
    public InputException Unknown(string kind, Word word, IEnumerable<string> known) =>
        word.Start + word.Bytes.Length == _text.Length
            ? Error(word.Start, $"The file ends at the unknown {kind} {word.Quoted}. Is it cut short?")
            : Error(word.Start, $"Unknown {kind} {word.Quoted}.{Spelling.Hint(word.ToString(), known)}");

    /// <summary>The error for a next token that is not <paramref name="expected"/>.</summary>
    public InputException Expected(string expected)
    {
        int start = Mark();
        if (start == _text.Length) return Error(start, $"Expected {expected}, but the file ends here. Is it cut short?");
        return Error(start, $"Expected {expected}, but found {Describe(start)}.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNameStart(int next) => (uint)((next | 0x20) - 'a') < 26 || next == '_';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNamePart(int next) => IsNameStart(next) || (uint)(next - '0') < 10;

    private InputException Expected(char symbol) => Expected($"'{symbol}'");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int At(int offset)
    {
        byte[] text = _text;
        return (uint)offset < (uint)text.Length ? text[offset] : End;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Word ReadWord(string expected, bool punctuated) =>
        IsNameStart(Peek()) ? TakeWord(punctuated) : throw Expected(expected);

    private Word TakeWord(bool punctuated)
    {
        int start = _position, end = start, hash = 0;
        for (int next; IsNamePart(next = At(end)) || (punctuated && next is '-' or '[' or ']'); end++)
            hash = (hash ^ next) * HashFactor;
        _position = end;
        return new Word(_text, start, end - start, hash);
    }

    private long AnyNumber()
    {
        int first = Peek(), start = first is '-' or '+' ? _position + 1 : _position, end = start;
        long value = 0;
        for (uint digit; (digit = (uint)(At(end) - '0')) <= 9; end++)
            value = value <= ValueSet.MaxMagnitude / 10 ? (value * 10) + digit : long.MaxValue;
        if (end == start) throw Expected("a number");
        if (value > ValueSet.MaxMagnitude) throw Error(_position, "The number is beyond the limit of 2^62 - 1.");
        _position = end;
        return first == '-' ? -value : value;
    }

    private int SkipSpace()
    {
        while (true)
        {
            int next = At(_position);
            if (next is ' ' or (>= '\t' and <= '\r'))
            {
                _position++;
            }
            else if (next == commentStart)
            {
                int length = _text.AsSpan(_position).IndexOfAny((byte)'\n', (byte)'\r');
                _position = length < 0 ? _text.Length : _position + length;
            }
            else if (next >= 0x80 && WideSpaceLength() is int length and > 0)
            {
                _position += length;
            }
            else
            {
                return next;
            }
        }
    }

    /// <summary>Text pasted from a page or a word processor brings no-break and zero-width spaces.</summary>
    private int WideSpaceLength() =>
        Rune.DecodeFromUtf8(_text.AsSpan(_position), out Rune rune, out int length) == OperationStatus.Done
        && (Rune.IsWhiteSpace(rune) || rune.Value is 0x200B or 0xFEFF) ? length : 0;

    private string Describe(int start)
    {
        int end = start;
        while (IsNamePart(At(end))) end++;
        if (end > start) return new Word(_text, start, end - start, 0).Quoted;
        if (Rune.DecodeFromUtf8(_text.AsSpan(start), out Rune rune, out _) != OperationStatus.Done || Rune.IsControl(rune))
            return $"the byte 0x{_text[start]:X2}";
        return rune.IsAscii ? $"'{rune}'" : $"'{rune}' (U+{rune.Value:X4})";
    }
}
