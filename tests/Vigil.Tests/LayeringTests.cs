using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Vigil.Tests;

/// <summary>The library's folders depend one way, as docs/architecture.md has it.</summary>
public sealed partial class LayeringTests
{
    private static readonly string[] Folders =
        ["Modelling", "Kernel", "Connectives", "Propagators", "Learning", "Search", "Compiling", "Solving"];

    [Theory]
    [InlineData("Modelling")]
    [InlineData("Kernel")]
    [InlineData("Connectives", "Kernel")]
    [InlineData("Propagators", "Kernel")]
    [InlineData("Learning", "Kernel")]
    [InlineData("Search", "Kernel", "Learning")]
    [InlineData("Compiling", "Modelling", "Kernel", "Connectives", "Propagators", "Learning", "Search")]
    public void AFolderUsesOnlyThoseBelowIt(string folder, params string[] allowed)
    {
        // Public types are all in the root namespace, so no using directive gives them away.
        string[] forbidden = [.. Folders.Except([folder, .. allowed]).SelectMany(other => CodeOf(other)
            .SelectMany(file => PublicType().Matches(file.Code).Select(match => match.Groups[1].Value))
            .Append($@"Vigil\.{other}"))];

        // A name that the usable folders have for a type or member of their own proves nothing.
        string[] own = [.. allowed.Append(folder).SelectMany(CodeOf)
            .SelectMany(file => OwnName().Matches(file.Code).Select(match => match.Groups[1].Value))];
        var use = new Regex($@"(?<![\w.])({string.Join('|', forbidden.Except(own))})\b(?! [{{=])");

        Assert.Empty(
            CodeOf(folder).Where(file => use.IsMatch(file.Code)).Select(file => $"{file.Name} uses {use.Match(file.Code)}"));
    }

    [Fact]
    public void TheCommandUsesNoInnerNamespace() => Assert.Empty(CodeOf("../Vigil.Cli")
        .Where(file => Regex.IsMatch(file.Code, $@"\bVigil\.({string.Join('|', Folders)})\b")).Select(file => file.Name));

    [Fact]
    public void TheLibraryHasNoOtherFolder() =>
        Assert.Equal(
            Folders.Order(), Directory.GetDirectories(Library()).Select(Path.GetFileName).Except(["bin", "obj"]).Order());

    private static IEnumerable<(string Name, string Code)> CodeOf(string folder) =>
        Directory.GetFiles(Path.Combine(Library(), folder), "*.cs", SearchOption.AllDirectories)
            .Select(path => (Path.GetFileName(path), CommentOrString().Replace(File.ReadAllText(path), "")));

    private static string Library([CallerFilePath] string self = "") =>
        Path.Combine(Path.GetDirectoryName(self), "../../src/Vigil");

    [GeneratedRegex(@"^public [\w ]*?(?:class|struct|enum|interface|record) (?!struct)(\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"(?:\b(?:class|struct|enum|interface|record) (?!struct)|\.)(\w+)")]
    private static partial Regex OwnName();

    [GeneratedRegex("//.*|\"[^\"\n]*\"")]
    private static partial Regex CommentOrString();
}
