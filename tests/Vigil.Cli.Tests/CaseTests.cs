namespace Vigil.Cli.Tests;

/// <summary>Runs each <c>.minion</c> file of some folders against the results in its comments. See docs/minion.md.</summary>
/// <remarks>VIGIL_CASES adds folders, VIGIL_FLAGS adds flags, and VIGIL_ANY_ORDER=1 says that those change the tree.</remarks>
public class CaseTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private static readonly string[] ExtraFlags = Words(Environment.GetEnvironmentVariable("VIGIL_FLAGS") ?? "");

    private static readonly bool AnyOrder = Environment.GetEnvironmentVariable("VIGIL_ANY_ORDER") == "1";

    public static TheoryData<string> Files => [.. Folders.SelectMany(FilesIn)];

    private static IEnumerable<string> Folders => (Environment.GetEnvironmentVariable("VIGIL_CASES") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Prepend(Path.Combine(AppContext.BaseDirectory, "Cases"));

    [Theory]
    [MemberData(nameof(Files))]
    public void FileGivesItsStatedResult(string path)
    {
        string[][] comments = [.. File.ReadLines(path).Where(line => line.StartsWith('#')).Select(Words)];
        string[][] tests = [.. comments.Where(words => words is ["#TEST", not "EXTRAFLAGS", ..])];
        string[] flags = [.. comments.Where(words => words is ["#TEST", "EXTRAFLAGS", ..]).SelectMany(words => words[2..])];
        bool isMarkedFailing = comments.Any(words => words is ["#FAIL", ..]);
        Assert.True(tests.Length > 0, $"{path} states no result.");

        foreach (string[] test in tests)
        {
            Outcome outcome =
                Run([path, .. flags, .. test[1] == "SOLCOUNT" ? ["-findallsols", "-noprintsols"] : Array.Empty<string>()]);
            if (test[1] == "EXITCODE1" || (isMarkedFailing && outcome.Status != 0))
            {
                Assert.Equal(1, outcome.Status);
                Assert.Matches(@":\d+:\d+: \w", outcome.Error);
                continue;
            }
            bool countsImprovements = test[1] == "SOLCOUNT" && Result(outcome, "OPTIMUM") != "";
            if (AnyOrder && !isMarkedFailing && (countsImprovements || test[1] is "NODECOUNT" or "CHECKONESOL"))
            {
                AssertSameVerdict(Outcome.Of([path, .. flags]), outcome);
                continue;
            }
            string expected = string.Join(' ', test[2..]), actual = Result(outcome.RequireSuccess(), test[1]);
            Assert.True(
                (expected == actual) != isMarkedFailing, $"{path}: {test[1]} is '{actual}', and the file states '{expected}'.");
        }
    }

    private static Outcome Run(string[] args)
    {
        using var patience = new CancellationTokenSource(Patience);
        var outcome = Outcome.Of([.. args, "-check", .. ExtraFlags], interrupt: patience.Token);
        Assert.False(patience.IsCancellationRequested, $"{args[0]} did not finish.");
        return outcome;
    }

    /// <summary>Searches that take different paths still agree on whether there is a solution, and on the optimum.</summary>
    private static void AssertSameVerdict(Outcome plain, Outcome flagged)
    {
        Assert.Equal(plain.Value("Solutions Found") == "0", flagged.RequireSuccess().Value("Solutions Found") == "0");
        Assert.Equal(Result(plain, "OPTIMUM"), Result(flagged, "OPTIMUM"));
    }

    private static string Result(Outcome outcome, string kind) => kind switch
    {
        "SOLCOUNT" => outcome.Value("Solutions Found"),
        "NODECOUNT" => outcome.Value("Total Nodes"),
        "CHECKONESOL" => string.Join(' ', outcome.Values("Sol").SelectMany(Words)),
        "OPTIMUM" => outcome.Values("Solution found with Value").LastOrDefault(""),
        _ => throw new InvalidDataException($"Unknown test '{kind}'."),
    };

    private static string[] FilesIn(string folder) =>
        Directory.GetFiles(folder, "*.minion", SearchOption.AllDirectories) is [_, ..] files
            ? [.. files.Order(StringComparer.Ordinal)]
            : throw new FileNotFoundException($"{folder} has no .minion files.");

    private static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
}
