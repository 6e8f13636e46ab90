using System.Text;
using Vigil.Cli.Arguments;
using Vigil.Cli.Checkpoints;
using Vigil.Cli.Running;
using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

/// <summary>What Minion's -makeresume, -split and -split-stderr ask for.</summary>
internal enum ResumeMode { None, OneFile, TwoFiles, TwoOnStandardError }

/// <summary>Writes what a stopped search has left as plain Minion files, named as Minion names them.</summary>
internal sealed class ResumeFiles(SolveSettings settings, MinionProblem problem, Invocation invocation)
{
    private const string NoVariable = "(noSplit_variable)";

    public void Write(LiveSearch search)
    {
        Subproblem[] open = [.. search.Solver.OpenSubproblems()];
        (IReadOnlyList<Subproblem>[] halves, IntExpr? divided) = settings.Resume == ResumeMode.OneFile
            ? ([open], null)
            : Halve(open);
        string variable = divided is IntVar named ? problem.File.Declarations.NameOf(named) : NoVariable;
        string stem = $"{BaseName()}-resume-{DateTimeOffset.UtcNow.ToUnixTimeSeconds()}-{Environment.ProcessId}-{variable}";
        long[]? best = search.Best is null ? null : problem.ObjectivesIn(search.Best.Values);
        foreach ((int i, IReadOnlyList<Subproblem> half) in halves.Index())
        {
            if (settings.Resume == ResumeMode.TwoOnStandardError)
            {
                using var text = new MemoryStream();
                WriteFile(text, half, best);
                invocation.Streams.ReportError(Encoding.UTF8.GetString(text.ToArray()).TrimEnd());
                continue;
            }
            string path = $"{stem}-{i}.minion";
            for (int again = 1; File.Exists(path); again++) path = $"{stem}-{i}-{again}.minion";
            StoredFile.Replace(path, file => WriteFile(file, half, best));
            invocation.Output.Line($"Output resume file to \"{SourceText.Printable(path)}\"");
        }
    }

    /// <summary>Divides a single path at its highest open branch, and anything else as a job would be.</summary>
    private (IReadOnlyList<Subproblem>[] Halves, IntExpr? Divided) Halve(Subproblem[] open)
    {
        if (open is not [Subproblem only] || !only.Steps.Any(step => step.IsOpen))
            return ([.. Subproblem.Split(problem.Model, 2, settings.Options with { Subproblems = open })], null);
        SearchStep[] before = [.. only.Steps.TakeWhile(step => !step.IsOpen)];
        SearchStep fork = problem.OnVariable(only.Steps[before.Length]) with { IsOpen = false };
        Subproblem left = new([.. before, fork, .. only.Steps.Skip(before.Length + 1)]);
        Subproblem right = new([.. before, ResumeWriter.Opposite(fork)]);
        return ([[left], [right]], fork.Variable);
    }

    private void WriteFile(Stream stream, IReadOnlyList<Subproblem> open, long[]? best)
    {
        var output = new TextOutput(stream, "a resume file");
        output.Line($"# original instance: {SourceText.Printable(settings.File)}");
        SearchStep[][] paths = [.. open.Select(subproblem => subproblem.Steps.Select(problem.OnVariable).ToArray())];
        new ResumeWriter(problem.File, output).Write(problem.Source, paths, best);
        output.Flush();
    }

    private string BaseName()
    {
        if (settings.File == SolveSettings.StandardStream) return "stdin";
        string name = Path.GetFileName(settings.File);
        int end = name.IndexOf("-resume-", StringComparison.Ordinal);
        if (end < 0) end = name.IndexOf(".minion", StringComparison.Ordinal);
        return end < 0 ? settings.File : settings.File[..^(name.Length - end)];
    }
}
