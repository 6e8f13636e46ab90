using Vigil.Modelling;

namespace Vigil;

/// <summary>An integer variable of one <see cref="Model"/>.</summary>
public class IntVar : IntExpr
{
    private readonly VariableGroup _group;

    internal IntVar(Model model, int index, VariableGroup group)
        : base(new Lineage(model, 0), Math.Max(1, Math.Max(-group.Domain.Min, group.Domain.Max)))
    {
        Index = index;
        _group = group;
    }

    /// <summary>The position in <see cref="Model.Variables"/>.</summary>
    public int Index { get; }

    /// <summary>The name, with its indices if the variable is part of an array.</summary>
    public string Name => _group.NameOf(Index);

    /// <summary>The values that the variable was declared with.</summary>
    public ValueSet Domain => _group.Domain;

    /// <inheritdoc/>
    public sealed override int GetHashCode() => Index;

    internal sealed override Int128? Value(Evaluator evaluator) => evaluator[this];

    internal sealed override void Print(Printer printer) => printer.Text(Name);
}
