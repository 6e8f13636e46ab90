using System.Globalization;
using System.Text.Encodings.Web;
using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>The facts of one run, for <c>-tableout</c> and <c>-jsontableout</c>. Columns are in alphabetical order.</summary>
internal sealed class RunTable
{
    private readonly Dictionary<string, string> _cells = [];

    private IEnumerable<string> Columns => _cells.Keys.Order(StringComparer.Ordinal);

    public void Set(string column, string value) => _cells[column] = value;

    public void Set(string column, long value) => Set(column, value.ToString(CultureInfo.InvariantCulture));

    public void WriteText(TextOutput output, bool withHeader)
    {
        if (withHeader) output.Line("#" + string.Concat(Columns.Select(column => $"\"{column}\" ")));
        output.Line(string.Concat(Columns.Select(column => OneField(_cells[column]) + " ")));
    }

    public void WriteJson(TextOutput output) => output.Write("{"u8).Join(", "u8, Columns, column =>
        output.Write($"\"{column}\" : \"{JavaScriptEncoder.UnsafeRelaxedJsonEscaping.Encode(_cells[column])}\" ")).Line("}");

    /// <summary>Readers split a row at white space, so a path with spaces would shift every later column.</summary>
    private static string OneField(string value) =>
        string.Concat(value.Select(c => char.IsWhiteSpace(c) || char.IsControl(c) ? $"%{(int)c:X2}" : c.ToString()));
}
