using Vigil.Cli.Running;
using Vigil.Formats;
using Vigil.Formats.Text;

namespace Vigil.Cli.Minion;

internal sealed class MinionProblem(SourceText source, MinionFile file) : Problem(source, file.Model)
{
    public MinionFile File { get; } = file;

    public override IReadOnlyList<IntExpr> Objectives => File.Objectives;

    public override bool Maximizes => File.Maximizes;

    public override IReadOnlyList<IntVar?> Declared => Model.Variables;

    public override IReadOnlyList<int> ConstraintLines => File.ConstraintLines;

    protected override IEnumerable<IntExpr> Printed => File.PrintRows.SelectMany(row => row);

    /// <summary>The only expression that a file can branch on is <c>!b</c>, which is <c>1 - b</c>.</summary>
    public override SearchStep OnVariable(SearchStep step) => step.Variable is IntVar ? step : new(
        File.Declarations.VariableOf(step.Variable)!,
        step.Kind switch { StepKind.AtMost => StepKind.AtLeast, StepKind.AtLeast => StepKind.AtMost, var same => same },
        1 - step.Value,
        step.IsOpen);
}
