namespace Vigil.Formats.Text;

/// <summary>The largest inputs that the readers take. Each is checked before its memory is allocated.</summary>
internal static class InputLimits
{
    /// <summary>Bytes of text, after decompression.</summary>
    public const int Bytes = 1 << 30;

    public const int Variables = 20_000_000;

    /// <summary>Items in one list or matrix.</summary>
    public const int Items = 20_000_000;

    public const int Dimensions = 64;

    /// <summary>Rows times columns of one table.</summary>
    public const int TableCells = 100_000_000;

    /// <summary>Constraints inside one another.</summary>
    public const int Nesting = 100_000;
}
