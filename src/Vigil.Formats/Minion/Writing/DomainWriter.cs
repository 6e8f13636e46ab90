using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>
/// Writes the current domains of all variables, in Minion's order. As there, a bound variable shows only its bounds.
/// </summary>
internal sealed class DomainWriter(MinionFile file, Solver solver, TextOutput output)
{
    /// <summary>A larger domain is shown by its bounds in a tree dump, and not value by value.</summary>
    private const int MostListed = 100_000;

    private readonly Declarations _declarations = file.Declarations;

    private IEnumerable<IntVar> FindOrder =>
        _declarations.OfKinds(VariableKind.Bool, VariableKind.Bound, VariableKind.Discrete, VariableKind.SparseBound);

    private IEnumerable<IntVar> TreeOrder =>
        _declarations.OfKinds(VariableKind.Bound, VariableKind.Bool, VariableKind.Discrete, VariableKind.SparseBound);

    public static void WriteJson(TextOutput output, ValueSet domain) => output.Write("[ "u8)
        .Join(","u8, domain.Ranges, range => WriteBounds(output, range.Min, range.Max)).Write(" ]"u8);

    public static void WriteBounds(TextOutput output, long min, long max) =>
        output.Write("["u8).Write(min).Write(","u8).Write(max).Write("]"u8);

    /// <summary>Lines such as <c>find x : int(1..1,3..5)</c>, which Savile Row reads. With no solution, all are empty.</summary>
    public void WriteFindLines(bool feasible)
    {
        foreach (IntVar variable in FindOrder)
        {
            output.Write("find "u8).Write(_declarations.NameOf(variable)).Write(" : int("u8);
            if (feasible)
                output.Join(","u8, Shown(variable).Ranges, range => output.Write(range.Min).Write(".."u8).Write(range.Max));
            output.Write(")\n"u8);
        }
    }

    /// <summary>Such as <c>&lt;1,{0,2},[3,9]&gt;</c>.</summary>
    public void WriteTuple() => output.Write("<"u8).Join(","u8, TreeOrder, variable =>
    {
        ValueSet domain = solver.Domain(variable);
        if (domain.Min == domain.Max) output.Write(domain.Min);
        else if (IsBound(variable) || domain.Count > MostListed) WriteBounds(output, domain.Min, domain.Max);
        else output.Write("{"u8).Join(","u8, domain.Values, value => output.Write(value)).Write("}"u8);
    }).Write(">"u8);

    /// <summary>An object from each name to its ranges.</summary>
    public void WriteJson() => output.Write("{"u8)
        .Join(", "u8, TreeOrder, variable => WriteJson(output.Write($"\"{_declarations.NameOf(variable)}\":"), Shown(variable)))
        .Write("}"u8);

    private bool IsBound(IntVar variable) => _declarations.KindOf(variable) is VariableKind.Bound or VariableKind.SparseBound;

    private ValueSet Shown(IntVar variable)
    {
        ValueSet domain = solver.Domain(variable);
        return IsBound(variable) ? ValueSet.Range(domain.Min, domain.Max) : domain;
    }
}
