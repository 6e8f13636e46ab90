using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Vigil.Formats.Text;

namespace Vigil.Cli.Arguments;

/// <summary>
/// Flags in titled groups, on System.CommandLine. As in Minion, a flag may be repeated and the last one counts.
/// </summary>
internal abstract class FlagSet(string commandName)
{
    private const double MostSeconds = 1e11;
    private const int Margin = 46;

    private readonly List<(string Title, List<Option> Flags)> _groups = [];

    protected Command Command { get; } = new(commandName);

    protected IEnumerable<string> Names => Command.Options.SelectMany(NamesOf);

    /// <summary>Whether <paramref name="flag"/> is given, and later than any <paramref name="opposite"/>.</summary>
    protected static bool Overrides(ParseResult parsed, Option flag, Option opposite) =>
        LastUse(parsed, flag) > LastUse(parsed, opposite);

    protected ParseResult ParseExactly(IReadOnlyList<string> args) =>
        Command.Parse(args, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });

    /// <summary>Starts a group. The flags that follow belong to it.</summary>
    protected void Group(string title) => _groups.Add((title, []));

    /// <summary>A flag with no value. <paramref name="names"/> are separated by spaces; the help shows the first two.</summary>
    protected Option<bool> Switch(string names, string? help) => Add(Named<bool>(names, help), ArgumentArity.Zero);

    protected Option<string?> Path(string names, string help) =>
        Valued(names, "FILE", help, "a file name", text => text is "" or ['-', _, ..] ? null : text);

    protected Option<long?> Integer(string names, string help, long min, long max = long.MaxValue) =>
        Valued<long?>(names, "N", help, $"a whole number from {min} {(max == long.MaxValue ? "up" : $"to {max}")}", text =>
            long.TryParse(text, CultureInfo.InvariantCulture, out long value) && value >= min && value <= max ? value : null);

    protected Option<double?> Real(string names, string placeholder, string help, string expected, Func<double, bool> isValid) =>
        Valued<double?>(names, placeholder, help, expected, text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && isValid(value)
                ? value
                : null);

    protected Option<double?> Seconds(string names, string help) =>
        Real(names, "S", help, "a number of seconds", seconds => seconds is >= 0 and <= MostSeconds);

    protected Option<string?> Choice(string names, string placeholder, string? help, string[] choices) =>
        Valued(names, placeholder, help, $"one of {string.Join(", ", choices)}", text => choices.Contains(text) ? text : null);

    protected void WriteGroups(TextOutput output)
    {
        foreach ((string title, List<Option> flags) in _groups)
        {
            output.Line().Line($"{title}:");
            foreach (Option flag in flags.Where(flag => !flag.Hidden))
                output.Line($"  {string.Join(", ", NamesOf(flag).Take(2))} {flag.HelpName}".PadRight(Margin) + flag.Description);
        }
    }

    private static int LastUse(ParseResult parsed, Option flag) =>
        parsed.Tokens.ToList().FindLastIndex(token => token.Type == TokenType.Option && NamesOf(flag).Contains(token.Value));

    protected static IEnumerable<string> NamesOf(Option flag) => flag.Aliases.Prepend(flag.Name);

    private static Option<T> Named<T>(string names, string? help)
    {
        string[] all = names.Split(' ');
        return new Option<T>(all[0], all[1..]) { Description = help, Hidden = help is null };
    }

    protected Option<T?> Valued<T>(string names, string placeholder, string? help, string expected, Func<string, T?> parse)
    {
        Option<T?> flag = Named<T?>(names, help);
        flag.HelpName = placeholder;
        flag.CustomParser = result =>
        {
            T? value = default;
            foreach (Token token in result.Tokens)
            {
                value = parse(token.Value);
                if (value is null) result.AddError($"{flag.Name} takes {expected}, not '{token.Value}'.");
            }
            return value;
        };
        return Add(flag, ArgumentArity.OneOrMore);
    }

    private Option<T> Add<T>(Option<T> flag, ArgumentArity arity)
    {
        flag.Arity = arity;
        Command.Options.Add(flag);
        _groups[^1].Flags.Add(flag);
        return flag;
    }
}
