using System.Diagnostics;
using System.Text.Json;
using Vigil.Cli.MiniZinc;

namespace Vigil.Cli.Tests.MiniZinc;

public sealed class InstallTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("vigil é ").FullName;

    public static TheoryData<string> Models =>
        [.. Directory.GetFiles(ModelFolder, "*.mzn").Select(path => Path.GetFileName(path)).Order()];

    private static string ModelFolder => Path.Combine(AppContext.BaseDirectory, "MiniZinc", "Models");

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void TheConfigurationNamesTheExecutableAndTheLibrary()
    {
        const string Executable = "C:\\my \"tools\"\\vigil é";
        InstallCommand.Install(_folder, Executable);
        using var configuration = JsonDocument.Parse(File.ReadAllText(Path.Combine(_folder, "vigil.msc")));
        Assert.Equal(Executable, configuration.RootElement.GetProperty("executable").GetString());
        Assert.True(
            File.Exists(Path.Combine(_folder, configuration.RootElement.GetProperty("mznlib").GetString(), "redefinitions.mzn")));
    }

    [Fact]
    public void InstallingAgainRemovesOnlyItsOwnOldFiles()
    {
        Outcome.Of(["install-minizinc", "--dir", _folder]).RequireSuccess();
        string library = Assert.Single(Directory.GetDirectories(_folder));
        File.Copy(Path.Combine(library, "fzn_circuit.mzn"), Path.Combine(library, "old.mzn"));
        File.WriteAllText(Path.Combine(library, "mine.mzn"), "% mine");
        Outcome.Of(["install-minizinc", "--dir", _folder]).RequireSuccess();
        Assert.Equal((false, true),
            (File.Exists(Path.Combine(library, "old.mzn")), File.Exists(Path.Combine(library, "mine.mzn"))));
    }

    [Fact]
    public void AFolderThatCannotBeMadeIsReported()
    {
        string file = Path.Combine(_folder, "file");
        File.WriteAllText(file, "");
        var outcome = Outcome.Of(["install-minizinc", "--dir", file]);
        Assert.Equal(1, outcome.Status);
        Assert.Contains(file, outcome.Error, StringComparison.Ordinal);
    }

    /// <summary>The first line of each model gives its number of solutions.</summary>
    [MiniZincTheory]
    [MemberData(nameof(Models))]
    public void AModelFlattenedWithTheLibraryHasItsSolutions(string name)
    {
        string model = Path.Combine(ModelFolder, name), flat = Path.Combine(_folder, "model.fzn");
        InstallCommand.Install(_folder, Environment.ProcessPath);
        string[] arguments =
            ["--solver", Path.Combine(_folder, "vigil.msc"), "--compile", "--no-output-ozn", "--fzn", flat, model];
        using var minizinc = Process.Start(new ProcessStartInfo("minizinc", arguments) { RedirectStandardError = true });
        string messages = minizinc.StandardError.ReadToEnd();
        minizinc.WaitForExit();
        Assert.True(minizinc.ExitCode == 0 && !messages.Contains("deprecated", StringComparison.OrdinalIgnoreCase), messages);

        foreach (string mode in new[] { "--no-learn", "--learn", "--free" })
        {
            int count = Outcome.Of([flat, "-a", mode]).RequireSuccess().Lines.Count(line => line == "----------");
            Assert.Equal(File.ReadLines(model).First(), $"% solutions: {count}");
        }
    }

    private sealed class MiniZincTheoryAttribute : TheoryAttribute
    {
        public MiniZincTheoryAttribute()
        {
            string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            string program = OperatingSystem.IsWindows() ? "minizinc.exe" : "minizinc";
            if (!folders.Any(folder => File.Exists(Path.Combine(folder, program)))) Skip = "MiniZinc is not installed.";
        }
    }
}
