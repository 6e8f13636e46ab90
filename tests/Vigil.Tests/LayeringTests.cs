using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Vigil.Tests;

/// <summary>Folders and projects depend one way, as docs/architecture.md has it.</summary>
public sealed partial class LayeringTests
{
    private static readonly Dictionary<string, string[]> MayUse = new()
    {
        ["Modelling"] = [],
        ["Kernel"] = [],
        ["Connectives"] = ["Kernel"],
        ["Propagators"] = ["Kernel"],
        ["Learning"] = ["Kernel"],
        ["Search"] = ["Kernel", "Learning"],
        ["Compiling"] = ["Modelling", "Kernel", "Connectives", "Propagators", "Learning", "Search"],
        ["Solving"] = ["Modelling", "Kernel", "Connectives", "Propagators", "Learning", "Search", "Compiling"],
    };

    public static TheoryData<string> Folders => [.. MayUse.Keys];

    private static Assembly Library => typeof(Model).Assembly;

    [Theory, MemberData(nameof(Folders))]
    public void AFolderUsesOnlyThoseBelowIt(string folder) => AssertNoUse(ForbiddenIn(folder), $"Vigil/{folder}");

    [Theory]
    [InlineData("Kernel", "using Vigil.Search;")]
    [InlineData("Modelling", "int x = Kernel.Domains.Zero;")]
    [InlineData("Propagators", "using static Vigil.Connectives.And;")]
    [InlineData("Propagators", "long most = ValueSet.MaxMagnitude;")]
    [InlineData("Search", "Solution Best() => null;")]
    [InlineData("Search", "Vigil.Model model;")]
    [InlineData("Compiling", "var options = new SolveOptions { Seed = 1 };")]
    public void AWrongDependencyIsSeen(string folder, string line) => Assert.Matches(ForbiddenIn(folder), Bare(line));

    [Fact]
    public void TheLibraryHasNoOtherCode() => Assert.Equal(
        MayUse.Keys.Order(),
        FilesOf("Vigil").Select(path => Path.GetRelativePath(Source("Vigil"), path).Split('/', '\\')[0]).Distinct().Order());

    [Theory]
    [InlineData("Minion", "FlatZinc")]
    [InlineData("FlatZinc", "Minion")]
    [InlineData("Text", "Minion|FlatZinc")]
    public void NoFormatUsesAnother(string folder, string others) =>
        AssertNoUse(new Regex($@"Formats\.({others})\b|\b({others})(\.|File\b|Reader\b)"), $"Vigil.Formats/{folder}");

    /// <summary>The one file that is compiled twice keeps a deep tree from overflowing the stack, and is no model.</summary>
    [Theory]
    [InlineData("Vigil")]
    [InlineData("Vigil.Formats", "Vigil.csproj", "DeepRecursion.cs")]
    [InlineData("Vigil.Cli", "Vigil.Formats.csproj")]
    public void AProjectUsesOnlyThoseBelowIt(string project, params string[] expected) => Assert.Equal(
        expected,
        XDocument.Load(Source($"{project}/{project}.csproj")).Descendants()
            .Where(item => item.Name.LocalName is "ProjectReference" or "Compile")
            .Select(item => Path.GetFileName((string)item.Attribute("Include"))));

    [Fact]
    public void TheFormatsSeeOnlyThePublicApi() => Assert.DoesNotContain(
        Library.GetCustomAttributes<InternalsVisibleToAttribute>(), friend => friend.AssemblyName == "Vigil.Formats");

    [Fact]
    public void TheCommandUsesNoInnerNamespace() =>
        AssertNoUse(new Regex($@"(\bVigil\.|(?<![\w.]))({string.Join('|', MayUse.Keys)})(\.[A-Z]|;)"), "Vigil.Cli");

    [Fact]
    public void TheLibraryNeedsOnlyTheRuntime() =>
        Assert.All(Library.GetReferencedAssemblies(), name => Assert.StartsWith("System.", name.Name, StringComparison.Ordinal));

    [Fact]
    public void NoStaticFieldOfTheLibraryCanBeAssigned() => Assert.DoesNotContain(
        Library.GetTypes()
            .Where(type => type.Namespace?.StartsWith("Vigil", StringComparison.Ordinal) == true && !type.Name.Contains('<'))
            .SelectMany(type => type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)),
        field => !field.IsInitOnly && !field.IsLiteral);

    private static void AssertNoUse(Regex use, string folder) => Assert.Empty(FilesOf(folder)
        .Select(path => (Name: Path.GetFileName(path), Use: use.Match(Bare(File.ReadAllText(path)))))
        .Where(file => file.Use.Success).Select(file => $"{file.Name} uses {file.Use}"));

    /// <summary>Matches the namespace of a folder that is out of bounds, and its public types, which need no using.</summary>
    private static Regex ForbiddenIn(string folder)
    {
        string[] usable = [folder, .. MayUse[folder]], others = [.. MayUse.Keys.Except(usable)];
        if (others.Length == 0) return new Regex("(?!)");
        string namespaces = string.Join('|', others);
        string types = string.Join('|', NamesIn(others, PublicType()).Except(NamesIn(usable, AnyType())).DefaultIfEmpty("(?!)"));

        // A name after a dot or a type, or before "=" or "=>", is a member's.
        return new Regex($@"\bVigil\.({namespaces}|{types})\b|(?<![\w.]|\b[A-Z]\w* )(({namespaces})\.|({types})\b(?! =))");
    }

    private static IEnumerable<string> NamesIn(string[] folders, Regex declaration) => folders
        .SelectMany(folder => FilesOf($"Vigil/{folder}"))
        .SelectMany(path => declaration.Matches(Bare(File.ReadAllText(path))).Select(match => match.Groups[1].Value));

    private static IEnumerable<string> FilesOf(string folder) => Directory
        .GetFiles(Source(folder), "*.cs", SearchOption.AllDirectories)
        .Where(path => Path.GetRelativePath(Source(folder), path).Split('/', '\\')[0] is not ("bin" or "obj"));

    private static string Source(string path, [CallerFilePath] string self = "") =>
        Path.Combine(Path.GetDirectoryName(self), "../../src", path);

    /// <summary>Without comments, strings, and the members of enums and records, which may be named like a type.</summary>
    private static string Bare(string code)
    {
        code = EnumMembers().Replace(CommentOrString().Replace(code, ""), "$1");
        return RecordMember().Matches(code).Aggregate(code, (rest, member) => Regex.Replace(rest, $@"\b{member}\b", "_"));
    }

    [GeneratedRegex(@"^public [\w ]*?(?:class|struct|enum|interface|record) (?!struct)(\w+)", RegexOptions.Multiline)]
    private static partial Regex PublicType();

    [GeneratedRegex(@"\b(?:class|struct|enum|interface|record) (?!struct)(\w+)")]
    private static partial Regex AnyType();

    [GeneratedRegex(@"(\benum \w+)[^}]*}")]
    private static partial Regex EnumMembers();

    [GeneratedRegex(@"(?<=\brecord [^;{]*[(,] ?\w+ )[A-Z]\w*(?=[,)])")]
    private static partial Regex RecordMember();

    [GeneratedRegex("//.*|\"[^\"\n]*\"")]
    private static partial Regex CommentOrString();
}
