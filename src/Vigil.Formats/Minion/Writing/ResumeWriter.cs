using Vigil.Formats.Text;
using static System.FormattableString;

namespace Vigil.Formats.Minion;

/// <summary>Writes a file again, with constraints that leave only some of its search.</summary>
internal sealed class ResumeWriter(MinionFile file, TextOutput output)
{
    public static SearchStep Opposite(SearchStep step) => step.Kind switch
    {
        StepKind.Equal => step with { Kind = StepKind.NotEqual },
        StepKind.NotEqual => step with { Kind = StepKind.Equal },
        StepKind.AtMost => step with { Kind = StepKind.AtLeast, Value = step.Value + 1 },
        _ => step with { Kind = StepKind.AtMost, Value = step.Value - 1 },
    };

    /// <param name="source">The text of the file.</param>
    /// <param name="paths">The subproblems that are left, with steps on variables only.</param>
    /// <param name="best">The objectives to beat, if any.</param>
    public void Write(SourceText source, SearchStep[][] paths, long[]? best)
    {
        output.Write(source.Bytes.AsSpan(0, file.End)).Line().Line("**CONSTRAINTS**");
        if (paths is [SearchStep[] only])
        {
            foreach (string clause in ClausesOf(only)) output.Line(clause);
        }
        else
        {
            output.Write("watched-or({false()");
            foreach (SearchStep[] path in paths)
                output.Write($",\nwatched-and({{{string.Join(',', ClausesOf(path).Prepend("true()"))}}})");
            output.Line("})");
        }
        if (best is not null) output.Line(Better(best));
        output.Line("**EOF**");
    }

    /// <summary>Each closed step holds, unless an open one before it does not.</summary>
    private IEnumerable<string> ClausesOf(SearchStep[] path)
    {
        List<string> alternatives = [];
        foreach (SearchStep step in path)
        {
            if (step.IsOpen) alternatives.Add(Literal(Opposite(step)));
            else if (alternatives.Count == 0) yield return Literal(step);
            else yield return $"watched-or({{{string.Join(',', alternatives)},{Literal(step)}}})";
        }
    }

    private string Literal(SearchStep step)
    {
        string name = file.Declarations.ReferenceTo((IntVar)step.Variable);
        return step.Kind switch
        {
            StepKind.Equal => Invariant($"w-literal({name},{step.Value})"),
            StepKind.NotEqual => Invariant($"w-notliteral({name},{step.Value})"),
            StepKind.AtMost => Invariant($"ineq({name},{step.Value},0)"),
            _ => Invariant($"ineq({step.Value},{name},0)"),
        };
    }

    private string Better(long[] best)
    {
        string values = string.Join(',', best.Select(value => Invariant($"{value}")));
        string terms = string.Join(',', file.Objectives.Select(term => file.Declarations.VariableOf(term) is IntVar variable
            ? (term is IntVar ? "" : "!") + file.Declarations.ReferenceTo(variable)
            : term.ToString()));
        return file.Maximizes ? $"lexless([{values}],[{terms}])" : $"lexless([{terms}],[{values}])";
    }
}
