using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace Vigil.Docs.Tests;

public sealed partial class PageTests
{
    private static readonly string Folder = Path.Combine(AppContext.BaseDirectory, "Pages");

    public static TheoryData<string> PagesWithCode =>
        [.. Directory.GetFiles(Folder).Select(Path.GetFileName).Where(page => CodeBlock().IsMatch(Read(page)))];

    /// <summary>
    /// A block of types is known to the later blocks of its page. A program is run if a text block gives its output.
    /// </summary>
    [Theory]
    [MemberData(nameof(PagesWithCode))]
    public void CodeCompilesAndPrintsWhatThePageSays(string page)
    {
        List<string> types = [];
        foreach (Match block in CodeBlock().Matches(Read(page)))
        {
            string code = block.Groups["code"].Value;
            CSharpCompilation compilation = Snippets.Compile(
                [.. types.Where(type => Snippets.UsesInternals(type) == Snippets.UsesInternals(code)), code]);
            Assert.Empty(compilation.Faults());
            if (!Snippets.IsProgram(code)) types.Add(code);
            if (block.Groups["output"].Success) Assert.Equal(block.Groups["output"].Value, compilation.Run());
        }
    }

    [Fact]
    public void TheReferenceNamesEveryFactory() => Assert.All(
        typeof(Constraints).GetMethods(BindingFlags.Public | BindingFlags.Static),
        factory => Assert.Matches($"`{factory.Name}[`(]", Read("constraints.md")));

    [Theory]
    [InlineData("if (x == y) { }")]
    [InlineData("if (b) { }")]
    [InlineData("model.Add(x < 1 || y < 1);")]
    [InlineData("model.Add(x < 1 && y < 1);")]
    public void AConstraintIsNoBool(string misuse)
    {
        const string Setup = "var model = new Model(); IntVar x = model.IntVar(0, 1), y = x; BoolVar b = model.BoolVar();";
        Assert.Empty(Snippets.Compile(Setup).Faults());
        Assert.NotEmpty(Snippets.Compile(Setup + misuse).Faults());
    }

    private static string Read(string page) => File.ReadAllText(Path.Combine(Folder, page)).ReplaceLineEndings("\n");

    [GeneratedRegex(@"(?ms)^```csharp\n(?<code>.*?)^```\n(\n```text\n(?<output>.*?)^```)?")]
    private static partial Regex CodeBlock();
}
