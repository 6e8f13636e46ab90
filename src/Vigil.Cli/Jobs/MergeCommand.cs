using System.CommandLine;
using Vigil.Cli.Arguments;
using Vigil.Cli.Minion;
using Vigil.Cli.MiniZinc;
using Vigil.Cli.Running;
using Vigil.Formats.Text;

namespace Vigil.Cli.Jobs;

/// <summary><c>vigil merge</c>: prints what one run with the job's flags would have printed.</summary>
internal sealed class MergeCommand() : JobCommand("merge", """
    vigil merge DIR

    Prints the solutions and the summary of a finished job. If parts are unfinished, it names them and fails.
    """)
{
    protected override void Execute(ParseResult parsed, StandardStreams streams, TextOutput output, CancellationToken interrupt)
    {
        Job job = JobOf(parsed);
        RunSettings settings = job.ReadSettings() with { TimeLimit = null, CpuLimit = null };
        Problem problem = job.ReadProblem(settings, interrupt);
        var merged = new MergedSearch(job, problem, settings, interrupt);
        using var invocation = new Invocation(settings, streams, output, interrupt);
        if (settings is SolveSettings minion) new MinionRun(minion, invocation).Replay((MinionProblem)problem, merged);
        else new FlatZincRun((FlatZincSettings)settings, invocation).Print((FlatZincProblem)problem, merged);
    }
}
