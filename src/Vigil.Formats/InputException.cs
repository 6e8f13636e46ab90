namespace Vigil.Formats;

/// <summary>An input that cannot be read. The message is <c>file:line:column: cause</c>.</summary>
public sealed class InputException : Exception
{
    internal InputException(string fileName, string cause, Exception? inner = null) : base($"{fileName}: {cause}", inner)
    {
        FileName = fileName;
        Cause = cause;
    }

    internal InputException(string fileName, int line, int column, string cause, string excerpt)
        : base(FormattableString.Invariant($"{fileName}:{line}:{column}: {cause}"))
    {
        FileName = fileName;
        Line = line;
        Column = column;
        Cause = cause;
        Excerpt = excerpt;
    }

    /// <summary>The name of the input.</summary>
    public string FileName { get; }

    /// <summary>The line, counted from 1; 0 if the fault is in the input as a whole.</summary>
    public int Line { get; }

    /// <summary>The column in characters, counted from 1; 0 if there is no line.</summary>
    public int Column { get; }

    /// <summary>What is wrong, without the place.</summary>
    public string Cause { get; }

    /// <summary>The text around the fault, above a line that points at it.</summary>
    internal string? Excerpt { get; }
}
