namespace Vigil.Formats.Text;

/// <summary>The largest inputs that the readers take. Each is checked before its memory is allocated.</summary>
internal static class InputLimits
{
    /// <summary>Bytes of text, after decompression.</summary>
    public const int Bytes = 1 << 30;

    /// <summary>How many times a long text may outgrow its packed form. It bounds the time that a small file can cost.</summary>
    /// <remarks>Gzip cannot reach it, and bzip2 only on text that is nearly all repetition.</remarks>
    public const int Expansion = 2000;

    public const int Variables = 20_000_000;

    /// <summary>Items in one list or matrix of Minion's.</summary>
    public const int Items = 20_000_000;

    public const int Dimensions = 64;

    /// <summary>Rows times columns of one table.</summary>
    public const int TableCells = 100_000_000;

    /// <summary>Items in one array of FlatZinc, where a table is an array too.</summary>
    public const int ArrayItems = TableCells;

    /// <summary>Constraints inside one another.</summary>
    public const int Nesting = 100_000;

    /// <summary>FlatZinc's lists and annotations inside one another.</summary>
    public const int ListNesting = 200;
}
