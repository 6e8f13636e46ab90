using System.Text.RegularExpressions;
using static Vigil.Bench.Models.MinionText;

namespace Vigil.Bench.Models;

/// <summary>
/// Pigeonhole, antichain and Hamming codes (sections 4.6.1 to 4.6.3): each pair of rows differs in enough places.
/// </summary>
internal static partial class RowPairs
{
    /// <summary>
    /// From words such as <c>pigeon 8 3 2 or</c>: rows, length, values, for Hamming the distance, and the encoding.
    /// </summary>
    public static string Named(string words)
    {
        Match match = Name().Match(words);
        if (!match.Success) throw new FormatException($"'{words}' is not PROBLEM ROWS LENGTH VALUES [DISTANCE] ENCODING.");
        int[] sizes = [.. match.Groups["size"].Captures.Select(size => int.Parse(size.Value, null)), 1];
        return Write(match.Groups["problem"].Value, sizes[0], sizes[1], sizes[2], sizes[3], match.Groups["encoding"].Value);
    }

    private static string Write(string problem, int rows, int length, int values, int distance, string encoding)
    {
        bool isAntichain = problem == "antichain";
        string domain = isAntichain ? $"{{0..{values - 1}}}" : $"{{1..{values}}}";
        (int I, int J)[] pairs = [.. from i in UpTo(rows) from j in UpTo(rows) where isAntichain ? i != j : i < j select (i, j)];
        var text = new MinionText { Variables = { $"DISCRETE m[{rows},{length}] {domain}" }, Search = { "PRINT [m]" } };
        string auxiliaries = encoding switch { "element" => ",at,picked", "sum" or "watchsum" => ",b", _ => "" };
        text.Search.Add($"VARORDER [m{auxiliaries}]");
        if (encoding is "sum" or "watchsum") text.Variables.Add($"BOOL b[{pairs.Length},{length}]");
        if (encoding == "element")
        {
            text.Variables.AddRange(
                [$"DISCRETE at[{pairs.Length}] {{0..{length - 1}}}", $"DISCRETE picked[{pairs.Length},2] {domain}"]);
        }

        foreach ((int pair, (int i, int j)) in pairs.Index())
        {
            IEnumerable<string> places = UpTo(length).Select(k => Differ($"m[{i},{k}]", $"m[{j},{k}]"));
            text.Constraints.AddRange((encoding, problem) switch
            {
                ("native", "hamming") => [$"hamming(m[{i},_],m[{j},_],{distance})"],
                ("native", _) => [$"{(isAntichain ? "watchvecexists_less" : "watchvecneq")}(m[{i},_],m[{j},_])"],
                ("sum" or "watchsum", _) =>
                    [.. places.Select((place, k) => $"reify({place},b[{pair},{k}])"), $"{encoding}geq(b[{pair},_],{distance})"],
                (_, "hamming") => throw new FormatException("Hamming codes have the encodings native, sum and watchsum."),
                ("or", _) => [Parent("watched-or", places)],
                _ => (string[])
                [
                    $"watchelement(m[{i},_],at[{pair}],picked[{pair},0])",
                    $"watchelement(m[{j},_],at[{pair}],picked[{pair},1])",
                    Differ($"picked[{pair},0]", $"picked[{pair},1]"),
                ],
            });
        }
        return text.ToString();

        string Differ(string x, string y) =>
            !isAntichain ? $"diseq({x},{y})" : encoding == "or" ? $"watchless({x},{y})" : $"ineq({x},{y},-1)";
    }

    [GeneratedRegex(
        @"^(?<problem>pigeon|antichain|hamming)( (?<size>\d{1,6})){3,4} (?<encoding>or|native|sum|watchsum|element)$")]
    private static partial Regex Name();
}
