using System.Diagnostics;
using System.Xml.Linq;

namespace Vigil.Docs.Tests;

public sealed class SampleTests
{
    [Fact]
    public void TheRosterStaffsEveryDay()
    {
        string[] lines = Run("Roster", Path.Combine("Rosters", "staff.csv"));
        string[][] rows = [.. lines[1..7].Select(line => line[12..].Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        Assert.All(Enumerable.Range(0, 7), day =>
            Assert.Equal(["early", "early", "night"], rows.Select(row => row[day]).Where(cell => cell != "-").Order()));
        Assert.StartsWith("Not granted", Assert.Single(lines[7..]), StringComparison.Ordinal);
    }

    [Fact]
    public void TheRosterExplainsAnImpossibleWeek()
    {
        string[] lines = Run("Roster", Path.Combine("Rosters", "holiday-week.csv"));
        Assert.Equal("There is no roster, because these rules conflict:", lines[0]);
        Assert.Contains("  Senior 2 is away on Fri", lines);
        Assert.Contains("  Fri needs two on the early shift", lines);
    }

    [Fact]
    public void TheJobShopDrawsEveryStep()
    {
        string path = Path.GetTempFileName();
        Assert.Contains("Optimal 25", Run("JobShop", path));
        Assert.Equal(20, XElement.Load(path).Elements().Count(shape => shape.Value.StartsWith("job", StringComparison.Ordinal)));
        File.Delete(path);
    }

    [Fact]
    public void TheConfiguratorShowsWhatRemainsOrWhyNothingDoes()
    {
        string[] lines = Run("Configurator", "frame=Carbon", "wheels=Gravel");
        Assert.StartsWith("3 bicycles fit", lines[0], StringComparison.Ordinal);
        Assert.Contains("  brakes  Disc", lines);
        Assert.StartsWith("The cheapest costs 1680", lines[^1], StringComparison.Ordinal);
        Assert.Contains("the battery goes on a rack or in an aluminium frame", Run("Configurator", "frame=Carbon", "motor=Hub"));
    }

    [Fact]
    public void TheCustomConstraintsMarkTheSitesThatPlainCodeDoes()
    {
        static bool Within(int dx, int dy, int radius) => (dx * dx) + (dy * dy) <= radius * radius;
        static bool IsSite(int x, int y) =>
            (Within(x - 7, y - 5, 5) && !Within(x - 9, y - 5, 2)) || Within(x - 28, y - 6, 4)
                || y == Math.Round(5.5 + (4 * Math.Sin(x / 4.0)));
        Assert.Equal(
            Enumerable.Range(0, 12).Select(y => string.Concat(Enumerable.Range(0, 40).Select(x => IsSite(x, y) ? '#' : '.'))),
            Run("CustomConstraint")[1..^1]);
    }

    private static string[] Run(string sample, params string[] arguments)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        using Process process = Process.Start(new ProcessStartInfo(host, [$"{sample}.dll", .. arguments])
        {
            RedirectStandardOutput = true,
            WorkingDirectory = AppContext.BaseDirectory,
        });
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        Assert.Equal(0, process.ExitCode);
        return output.TrimEnd().Split(Environment.NewLine);
    }
}
