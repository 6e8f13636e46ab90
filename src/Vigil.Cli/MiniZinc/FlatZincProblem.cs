using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.Text;

namespace Vigil.Cli.MiniZinc;

internal sealed class FlatZincProblem(SourceText source, FlatZincFile file) : Problem(source, file.Model)
{
    public FlatZincFile File { get; } = file;

    public override IReadOnlyList<IntExpr> Objectives { get; } = file.Objective is null ? [] : [file.Objective];

    public override bool Maximizes => File.Maximizes;

    public override IReadOnlyList<IntVar?> Declared => File.Declared;

    public override IReadOnlyList<int> ConstraintLines => File.ConstraintLines;

    protected override IEnumerable<IntExpr> Printed => File.Outputs.SelectMany(output => output.Items);

    public override SolveOptions Complete(SolveOptions options) => options with { RestartSchedule = File.Restarts };

    public override bool IsAtAssumedBound(Solver solver) => File.IsHeldByAssumedBound(solver);
}
