using System.Reflection;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Vigil.Docs.Tests;

/// <summary>Compiles and runs pieces of C# as a new console project would.</summary>
internal static class Snippets
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        global using Vigil; global using static Vigil.Constraints;
        """;

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.') is ["System", ..] or ["Vigil", "dll" or "Formats", ..])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static bool IsProgram(string code) =>
        CSharpSyntaxTree.ParseText(code).GetRoot().ChildNodes().Any(node => node is GlobalStatementSyntax);

    /// <summary>Only code that imports one of the library's inner namespaces sees its internals.</summary>
    public static CSharpCompilation Compile(params string[] sources) => CSharpCompilation.Create(
        UsesInternals(sources[^1]) ? "Vigil.Tests" : "Snippet",
        sources.Prepend(Usings).Select(source => CSharpSyntaxTree.ParseText(source)),
        References,
        new CSharpCompilationOptions(
            IsProgram(sources[^1]) ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            nullableContextOptions: NullableContextOptions.Enable));

    public static bool UsesInternals(string code) =>
        new[] { "Modelling", "Kernel", "Compiling" }.Any(name => code.Contains($"using Vigil.{name};", StringComparison.Ordinal));

    public static IEnumerable<Diagnostic> Faults(this CSharpCompilation compilation) =>
        compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    /// <summary>Gives what the program prints.</summary>
    public static string Run(this CSharpCompilation compilation)
    {
        using var image = new MemoryStream();
        Assert.True(compilation.Emit(image).Success);
        TextWriter console = Console.Out;
        using var output = new StringWriter { NewLine = "\n" };
        Console.SetOut(output);
        try
        {
            Assembly.Load(image.ToArray()).EntryPoint.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }
        return output.ToString();
    }
}
