using Vigil.Formats.FlatZinc.Syntax;
using Vigil.Formats.FlatZinc.Translation;
using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc;

/// <summary>Turns FlatZinc into a model: parses it, simplifies it, recovers its trees, and builds what remains.</summary>
internal static class FlatZincReader
{
    /// <exception cref="InputException">The text is not valid.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static FlatZincFile Read(SourceText source, bool recoverTrees, CancellationToken cancellation)
    {
        FlatProgram program = new ProgramReader(source, cancellation).Read();
        Simplifier.Simplify(program);
        List<(Operand Variable, long Bound)> assumed = OpenBounds.Close(program);
        cancellation.ThrowIfCancellationRequested();
        var search = new SearchAnnotations(program.SolveAnnotations);
        IEnumerable<Operand> observed = program.Outputs.SelectMany(output => output.Operands).Concat(search.Operands);
        var trees = new TreeRecovery(program, program.Objective is Operand goal ? observed.Append(goal) : observed, recoverTrees);

        var model = new Model();
        var terms = new Terms(source, program.Variables, trees, model) { Cancellation = cancellation };
        List<int> lines = [];
        if (program.Variables.HasFailed) Add(false, line: 0);
        foreach (Call call in program.Calls)
        {
            cancellation.ThrowIfCancellationRequested();
            if (!trees.IsAbsorbed(call)) Add(terms.ConstraintOf(call), call.Line);
        }

        IntExpr? objective = program.Objective is Operand operand ? terms.Int(operand) : null;
        if (objective is not null && program.Maximize) model.Maximize(objective);
        else if (objective is not null) model.Minimize(objective);
        FlatZincOutput[] outputs =
            [.. program.Outputs.Select(it => new FlatZincOutput(it.Name, terms.Ints(it.Operands), it.IsBoolean, it.IndexSets))];
        AddSearch(model, search, terms, outputs, objective, program.Maximize);
        return new FlatZincFile(model, outputs)
        {
            Objective = objective,
            Maximizes = program.Maximize,
            Declared = terms.Declared,
            Restarts = search.Restarts,
            IgnoredAnnotations = search.Ignored,
            ConstraintLines = lines,
            AssumedBounds = [.. assumed.Select(end => (terms.Int(end.Variable), end.Bound))],
            ReplacedBooleans = terms.ReplacedBooleans,
        };

        void Add(Constraint constraint, int line)
        {
            model.Add(constraint);
            lines.Add(line);
        }
    }

    /// <summary>The annotated search, and then what it leaves open.</summary>
    private static void AddSearch(Model model, SearchAnnotations search, Terms terms, FlatZincOutput[] outputs,
        IntExpr? objective, bool maximize)
    {
        foreach ((Operand operand, long value) in search.WarmStart)
        {
            if (terms.Int(operand) is IntVar variable && variable.Domain.Contains(value)) model.Hint(variable, value);
        }
        bool[] isNamed = new bool[model.Variables.Count];
        foreach ((Operand[] operands, VariableOrder order, ValueOrder values) in search.Phases)
        {
            IntVar[] variables = [.. terms.Ints(operands).OfType<IntVar>()];
            foreach (IntVar variable in variables) isNamed[variable.Index] = true;
            model.Branch(new SearchPhase(variables, order, values));
        }
        if (objective is IntVar goal)
        {
            // Last of all, and from its best end: one step at a time from the worst could take for ever.
            ValueOrder bestFirst = maximize ? ValueOrder.UpperHalf : ValueOrder.LowerHalf;
            model.Branch(new SearchPhase([goal], valueOrder: bestFirst) { IsAuxiliary = true });
        }
        else if (objective is null)
        {
            // Solutions that print the same count as one.
            foreach (IntVar variable in outputs.SelectMany(output => output.Items).OfType<IntVar>())
                isNamed[variable.Index] = true;
            model.Branch(new SearchPhase(model.Variables.Where(variable => !isNamed[variable.Index])) { IsAuxiliary = true });
        }
    }
}
