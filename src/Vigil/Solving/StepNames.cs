using Vigil.Compiling;
using Vigil.Kernel;
using Vigil.Search;

namespace Vigil.Solving;

/// <summary>Translates between paths over the store's variables and subproblems over the model's.</summary>
internal sealed class StepNames
{
    private readonly Model _model;
    private readonly Dictionary<IntExpr, int> _variables = [];
    private readonly Dictionary<int, IntExpr> _expressions = [];

    public StepNames(Model model, List<Phase> phases)
    {
        _model = model;
        foreach (bool isAuxiliary in (bool[])[false, true])
        {
            IEnumerable<Phase> compiled = phases.Where(phase => phase.IsAuxiliary == isAuxiliary);
            foreach ((SearchPhase named, Phase phase) in model.Phases.Where(phase => phase.IsAuxiliary == isAuxiliary)
                .Zip(compiled))
            {
                foreach ((IntExpr expression, int x) in named.Expressions.Zip(phase.Variables)
                    .Where(pair => pair.First is not IntVar))
                {
                    _variables.TryAdd(expression, x);
                    _expressions.TryAdd(x, expression);
                }
            }
        }
    }

    public Step[][] PathsOf(IEnumerable<Subproblem> subproblems) => [.. subproblems.Select(subproblem => subproblem.Steps
        .Select(step => new Step(new Atom(VariableOf(step.Variable), (AtomKind)step.Kind, step.Value), step.IsOpen)).ToArray())];

    public IReadOnlyList<Subproblem> SubproblemsOf(IEnumerable<Step[]> paths) => [.. paths.Select(path => new Subproblem(path
        .Select(
            step => new SearchStep(ExpressionOf(step.Atom.Variable), (StepKind)step.Atom.Kind, step.Atom.Value, step.IsOpen))))];

    private int VariableOf(IntExpr expression)
    {
        if (expression is IntVar variable && variable.Index < _model.Variables.Count
            && variable.Equals(_model.Variables[variable.Index]))
        {
            return Compiler.VariableOf(variable);
        }

        return _variables.TryGetValue(expression, out int x)
            ? x
            : throw new ArgumentException(
                $"A subproblem names {expression}, which is not a variable of the model or in a search phase.");
    }

    private IntExpr ExpressionOf(int x)
    {
        int index = x - Compiler.VariableAt(0);
        return index >= 0 && index < _model.Variables.Count ? _model.Variables[index] : _expressions[x];
    }
}
