using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Formats.Text;

namespace Vigil.Cli.MiniZinc;

/// <summary>
/// <c>vigil install-minizinc</c>: writes the solver configuration and the library where MiniZinc looks for solvers.
/// </summary>
internal sealed class InstallCommand : FlagSet
{
    public const string Name = "install-minizinc";

    private const string LibraryFolder = "vigil-mznlib";

    private readonly Option<string?> _folder;
    private readonly Option<bool> _help;

    public InstallCommand() : base(Name)
    {
        Group("Flags");
        _folder = Path("--dir", "Write here, and not to your own solver folder");
        _folder.HelpName = "DIR";
        _help = Switch("--help -h", "Print this page");
    }

    private static string UserFolder => OperatingSystem.IsWindows()
        ? System.IO.Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ApplicationData), "MiniZinc", "solvers")
        : Environment.GetEnvironmentVariable("HOME") is { Length: > 0 } home
            ? System.IO.Path.Combine(home, ".minizinc", "solvers")
            : throw new CommandException("HOME is not set. Name a folder with --dir.");

    public void Run(string[] args, TextOutput output)
    {
        ParseResult parsed = ParseExactly(args);
        if (parsed.Errors is [var first, ..]) throw new CommandException(first.Message);
        if (parsed.GetValue(_help))
        {
            output.Line($"Usage: vigil {Name} [--dir DIR]").Line().Line("Makes 'minizinc --solver vigil' run this executable.");
            WriteGroups(output);
            return;
        }

        string? chosen = parsed.GetValue(_folder);
        string folder = System.IO.Path.GetFullPath(chosen ?? UserFolder);
        Install(folder, Environment.ProcessPath ?? throw new CommandException("The path of this executable is unknown."));
        output.Line($"Installed Vigil {VigilCommand.Version} for MiniZinc in {folder}");
        if (chosen is not null) output.Line("Add that folder to MZN_SOLVER_PATH, unless MiniZinc searches it already.");
        output.Line("Run: minizinc --solver vigil model.mzn data.dzn");
    }

    public static void Install(string folder, string executable)
    {
        DirectoryInfo library = Directory.CreateDirectory(System.IO.Path.Combine(folder, LibraryFolder));
        Dictionary<string, string> files = SolverLibrary.Files().ToDictionary();

        // A file from another version would hide a standard decomposition.
        foreach (FileInfo old in library.GetFiles("*.mzn").Where(file => !files.ContainsKey(file.Name)))
        {
            if (SolverLibrary.IsOwn(File.ReadAllText(old.FullName))) old.Delete();
        }
        foreach ((string name, string text) in files) File.WriteAllText(System.IO.Path.Combine(library.FullName, name), text);
        File.WriteAllText(System.IO.Path.Combine(folder, "vigil.msc"), Configuration(executable));
    }

    /// <summary>MiniZinc's JSON reader takes UTF-8, but not every escape.</summary>
    private static string Configuration(string executable) => $$"""
        {
          "id": "org.vigil.vigil",
          "name": "Vigil",
          "description": "A learning constraint solver with watched logical connectives",
          "version": "{{VigilCommand.Version}}",
          "executable": "{{executable.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n")}}",
          "mznlib": "{{LibraryFolder}}",
          "tags": ["cp", "lcg", "int", "restart"],
          "stdFlags": ["-a", "-f", "-i", "-n", "-p", "-r", "-s", "-t", "-v"],
          "extraFlags": [
            ["--no-learn", "Search depth first, with no learning", "bool", "false"],
            ["--no-trees", "Keep the Booleans of flattened logic", "bool", "false"],
            ["--node-limit", "Stop at this node", "int", "0"],
            ["--check", "Test each solution against the constraints", "bool", "false"]
          ],
          "supportsMzn": false,
          "supportsFzn": true,
          "needsSolns2Out": true
        }

        """;
}
