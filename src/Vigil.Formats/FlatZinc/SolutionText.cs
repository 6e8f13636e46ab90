using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc;

/// <summary>Keeps the printed values of one solution, and writes them in FlatZinc's output format.</summary>
internal sealed class SolutionText(FlatZincFile file)
{
    private readonly IntExpr[] _items = [.. file.Outputs.SelectMany(output => output.Items)];
    private readonly long[] _values = new long[file.Outputs.Sum(output => output.Items.Count)];
    private readonly byte[][] _openings = [.. file.Outputs.Select(output => System.Text.Encoding.UTF8.GetBytes(Opening(output)))];
    private bool _hasConstants;

    /// <summary>Takes the current solution.</summary>
    public void Capture(Func<IntExpr, long> valueOf)
    {
        for (int i = 0; i < _items.Length; i++)
        {
            if (!_hasConstants || _items[i] is IntVar) _values[i] = valueOf(_items[i]);
        }
        _hasConstants = true;
    }

    /// <summary>Writes an assignment for each output, and no separator.</summary>
    public void Write(TextOutput text)
    {
        for (int i = 0, next = 0; i < _openings.Length; i++)
        {
            FlatZincOutput output = file.Outputs[i];
            text.Write(_openings[i]);
            for (int item = 0; item < output.Items.Count; item++, next++)
            {
                if (item > 0) text.Write(", "u8);
                _ = output.IsBoolean ? text.Write(_values[next] == 1 ? "true"u8 : "false"u8) : text.Write(_values[next]);
            }
            text.Write(output.IndexSets is null ? ";\n"u8 : "]);\n"u8);
        }
    }

    private static string Opening(FlatZincOutput output) => output.IndexSets is ValueSet[] sets
        ? $"{output.Name} = array{sets.Length}d({string.Concat(sets.Select(RangeOf))}["
        : $"{output.Name} = ";

    private static string RangeOf(ValueSet set) =>
        set.IsEmpty ? "1..0, " : FormattableString.Invariant($"{set.Min}..{set.Max}, ");
}
