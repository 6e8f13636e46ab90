using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Writes the current solution in each of Minion's forms.</summary>
/// <remarks>Where search may leave variables undecided, <c>domainOf</c> gives their values. Otherwise it gives null.</remarks>
internal sealed class SolutionWriter(MinionFile file, Func<IntExpr, long> valueOf, Func<IntVar, ValueSet?> domainOf)
{
    /// <summary>One line for each PRINT row, after <paramref name="prefix"/>.</summary>
    public void WriteRows(TextOutput output, ReadOnlySpan<byte> prefix)
    {
        for (int row = 0; row < file.PrintRows.Count; row++) WriteValues(output.Write(prefix), file.PrintRows[row]).Write("\n"u8);
    }

    /// <summary>All rows on one line, for <c>-solsout</c>.</summary>
    public void WriteLine(TextOutput output)
    {
        for (int row = 0; row < file.PrintRows.Count; row++) WriteValues(output, file.PrintRows[row]);
        output.Write("\n"u8);
    }

    /// <summary>An array of rows on one line, for <c>-jsonsolsout</c>. Each cell is an object with one name.</summary>
    public void WriteJson(TextOutput output)
    {
        output.Write("["u8).Join(", "u8, file.PrintRows, WriteRow).Write("]\n"u8);

        void WriteRow(IReadOnlyList<IntExpr> row) => output.Write("["u8).Join(", "u8, row, WriteCell).Write("]"u8);

        void WriteCell(IntExpr term)
        {
            string name = file.Declarations.VariableOf(term) is IntVar variable
                ? file.Declarations.NameOf(variable)
                : term.ToString();
            output.Write("{\""u8).Write(name).Write("\":"u8);
            if (OpenDomain(term) is ValueSet open) DomainWriter.WriteJson(output, open);
            else output.Write(valueOf(term));
            output.Write("}"u8);
        }
    }

    public void WriteObjective(TextOutput output)
    {
        bool isList = file.Objectives.Count > 1;
        output.Write("Solution found with Value: "u8).Write(isList ? "["u8 : []);
        output.Join(", "u8, file.Objectives, objective => output.Write(valueOf(objective))).Write(isList ? "]\n"u8 : "\n"u8);
    }

    private TextOutput WriteValues(TextOutput output, IReadOnlyList<IntExpr> row)
    {
        for (int i = 0; i < row.Count; i++)
        {
            if (OpenDomain(row[i]) is ValueSet open) DomainWriter.WriteBounds(output, open.Min, open.Max);
            else output.Write(valueOf(row[i])).Write(" "u8);
        }
        return output;
    }

    /// <summary>The values of a variable that search was told to leave undecided; otherwise null.</summary>
    private ValueSet? OpenDomain(IntExpr term) =>
        file.Declarations.VariableOf(term) is IntVar variable && domainOf(variable) is { Count: > 1 } open ? open : null;
}
