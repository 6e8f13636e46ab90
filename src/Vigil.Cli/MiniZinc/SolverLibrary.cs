namespace Vigil.Cli.MiniZinc;

/// <summary>The files of Vigil's MiniZinc library, made from the embedded <c>library.mzn</c>.</summary>
internal static class SolverLibrary
{
    private const string Header = "% Written by vigil install-minizinc.\n", Keyword = "predicate ", Control = "vigil_control";

    public static bool IsOwn(string text) => text.StartsWith(Header, StringComparison.Ordinal);

    public static IEnumerable<(string Name, string Text)> Files()
    {
        using var source = new StreamReader(typeof(SolverLibrary).Assembly.GetManifestResourceStream("library.mzn")!);
        foreach (string section in source.ReadToEnd().Split("\n%% ").Skip(1))
        {
            string[] nameAndText = section.Split('\n', 2);
            (string name, string text) = (nameAndText[0], nameAndText[1]);
            yield return ($"{name}.mzn", Header + text
                + string.Concat(text.Split(';').Select(item => ReifiedForm(item.Trim()))));

            // This hides the standard library's own reified form.
            if (name.StartsWith("fzn_", StringComparison.Ordinal))
                yield return ($"{name}_reif.mzn", $"{Header}include \"{name}.mzn\";\n");
        }
    }

    /// <summary>The reified form of an item that declares a global; nothing for any other item.</summary>
    private static string ReifiedForm(string item)
    {
        if (!item.StartsWith(Keyword + "vigil_", StringComparison.Ordinal)
            && !item.StartsWith(Keyword + "fzn_", StringComparison.Ordinal))
        {
            return "";
        }

        int open = item.IndexOf('('), close = item.IndexOf(')');
        string body = item[(close + 1)..].TrimStart(' ', '=', '\n');
        return $"{item[..open]}_reif{item[open..close]}, var bool: {Control})"
            + (body == "" ? ";\n" : $" =\n  {Control} <-> {body};\n");
    }
}
