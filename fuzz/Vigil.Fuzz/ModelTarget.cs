using System.Text.RegularExpressions;
using Vigil.Formats;
using Vigil.Formats.Text;

namespace Vigil.Fuzz;

/// <summary>A reader of models. What it accepts must also compile, and give only true solutions in a short search.</summary>
internal abstract class ModelTarget : Target
{
    private static readonly SearchMode[] Modes = [SearchMode.DepthFirst, SearchMode.Learning, SearchMode.Free];

    public override Outcome Check(byte[] input)
    {
        using var deadline = new CancellationTokenSource(Deadline);
        SourceText? source = null;
        try
        {
            source = SourceText.Read(new MemoryStream(input), "input", deadline.Token);
            (Model model, SolveOptions options) = Read(source, deadline.Token);
            using var solver =
                new Solver(model, options with { Search = Modes[input.Length % Modes.Length], NodeLimit = 20 }, deadline.Token);
            while (solver.Next())
            {
                if (!solver.CheckSolution()) throw new InvalidOperationException("A solution breaks a constraint.");
            }
            return solver.StopReason == StopReason.Cancelled ? Outcome.Stopped : Outcome.Accepted;
        }
        // Only what cannot be unpacked has no line.
        catch (InputException fault) when (fault.Line > 0 || source is null)
        {
            return Outcome.Refused;
        }
        catch (OperationCanceledException) when (deadline.IsCancellationRequested)
        {
            return Outcome.Stopped;
        }
    }

    protected static IEnumerable<string> Files(string folder, string pattern) =>
        Directory.EnumerateFiles(folder, pattern).Order(StringComparer.Ordinal).Select(File.ReadAllText);

    /// <summary>Each string literal that follows <paramref name="opening"/> in a file of tests.</summary>
    protected static IEnumerable<string> Literals(string path, string opening) =>
        Regex.Matches(File.ReadAllText(path), Regex.Escape(opening) + """ "((?:[^"\\]|\\.)+)" """.Trim())
            .Select(match => Regex.Unescape(match.Groups[1].Value));

    protected abstract (Model Model, SolveOptions Options) Read(SourceText source, CancellationToken deadline);
}
