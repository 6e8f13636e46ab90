namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>FlatZinc's numbers, at the start of a text. Each method gives the length in bytes, or 0 if there is none.</summary>
internal static class NumberLiterals
{
    /// <summary>Decimal, <c>0x</c> or <c>0o</c> digits, or <c>infinity</c>. A value beyond the limit is cut to it.</summary>
    public static int ReadInteger(ReadOnlySpan<byte> text, out long value, out bool isBeyondLimit)
    {
        int start = SignLength(text), radix = text[start..] switch
        {
            [(byte)'0', (byte)'x', ..] => 16,
            [(byte)'0', (byte)'o', ..] => 8,
            _ => 10,
        };
        if (radix != 10) start += 2;
        long magnitude = 0, largestPrefix = radix == 10 ? ValueSet.MaxMagnitude / 10 : ValueSet.MaxMagnitude / radix;
        int end = start;
        for (int digit; end < text.Length && (digit = DigitOf(text[end])) < radix; end++)
            magnitude = magnitude <= largestPrefix ? (magnitude * radix) + digit : long.MaxValue;
        if (end == start && text[start..].StartsWith("infinity"u8)) (magnitude, end) = (long.MaxValue, start + "infinity".Length);

        isBeyondLimit = magnitude > ValueSet.MaxMagnitude;
        value = Math.Min(magnitude, ValueSet.MaxMagnitude) * (text is [(byte)'-', ..] ? -1 : 1);
        return end == start ? 0 : end;
    }

    /// <summary>Digits with a fraction, an exponent or both.</summary>
    public static int FloatLength(ReadOnlySpan<byte> text)
    {
        int start = SignLength(text), whole = SkipDigits(text, start), end = whole;
        if (whole == start) return 0;
        if (text[end..] is [(byte)'.', >= (byte)'0' and <= (byte)'9', ..]) end = SkipDigits(text, end + 1);
        if (text[end..] is [(byte)'e' or (byte)'E', .. var exponent]
            && SkipDigits(exponent, SignLength(exponent)) > SignLength(exponent))
        {
            end += 1 + SkipDigits(exponent, SignLength(exponent));
        }

        return end == whole ? 0 : end;
    }

    private static int SignLength(ReadOnlySpan<byte> text) => text is [(byte)'-' or (byte)'+', ..] ? 1 : 0;

    private static int SkipDigits(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length && char.IsAsciiDigit((char)text[position])) position++;
        return position;
    }

    private static int DigitOf(byte symbol) =>
        char.IsAsciiDigit((char)symbol) ? symbol - '0' : char.IsAsciiHexDigit((char)symbol) ? (symbol | 0x20) - 'a' + 10
            : int.MaxValue;
}
