using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Reads the declarations and aliases of <c>**VARIABLES**</c>.</summary>
internal sealed class VariableSection(Scanner scanner, TermReader terms, Declarations declarations)
{
    private static readonly ValueSet ZeroOrOne = ValueSet.Range(0, 1);

    /// <summary>Neighbouring declarations tend to have the same domain, and then share it.</summary>
    private ValueSet _lastRange = ZeroOrOne;

    public void ReadDeclaration()
    {
        VariableKind? kind = ReadKind();
        Word name = scanner.Name("a name for the variable");
        int[] shape = scanner.Peek() == '[' ? ReadShape() : [];
        if (kind is null) ReadAlias(name, shape);
        else ReadVariable(name, kind.Value, shape);
    }

    /// <summary>Null for an alias.</summary>
    private VariableKind? ReadKind()
    {
        Word word = scanner.Name("a kind of variable, such as BOOL or DISCRETE");
        if (word.Is("BOOL"u8)) return VariableKind.Bool;
        if (word.Is("DISCRETE"u8)) return VariableKind.Discrete;
        if (word.Is("BOUND"u8)) return VariableKind.Bound;
        if (word.Is("SPARSEBOUND"u8)) return VariableKind.SparseBound;
        if (word.Is("ALIAS"u8)) return null;
        throw scanner.Unknown("kind of variable", word, ["BOOL", "DISCRETE", "BOUND", "SPARSEBOUND", "ALIAS"]);
    }

    private int[] ReadShape()
    {
        List<int> shape = [];
        scanner.Expect('[');
        do
        {
            int start = scanner.Mark();
            long size = scanner.Number();
            if (size is < 0 or > InputLimits.Items)
                throw scanner.Error(start, $"A size must be from 0 to the limit of {InputLimits.Items}.");
            if (shape.Count == InputLimits.Dimensions)
                throw scanner.Error(start, $"The matrix has more than the limit of {InputLimits.Dimensions} dimensions.");
            shape.Add((int)size);
        }
        while (scanner.More(']'));
        return [.. shape];
    }

    private void ReadVariable(Word name, VariableKind kind, int[] shape)
    {
        double count = 1;
        foreach (int size in shape) count = size == 0 ? 0 : count * size;
        if (count + declarations.Variables.Count > InputLimits.Variables)
            throw scanner.Error(name.Start, $"{name.Quoted} goes past the limit of {InputLimits.Variables} variables.");
        ValueSet domain = kind switch
        {
            VariableKind.Bool => ZeroOrOne,
            VariableKind.SparseBound => ReadValues(),
            _ => ReadRange(),
        };
        if (shape.Length == 0) terms.Define(name, declarations.DeclareOne(name.ToString(), kind, domain));
        else terms.Define(name, new Matrix(shape, declarations.DeclareMatrix(name.ToString(), kind, domain, shape, (int)count)));
    }

    private ValueSet ReadRange()
    {
        int start = scanner.Mark();
        if (!scanner.Accept('{')) throw scanner.Expected("a domain such as {1..9}");
        long min = scanner.Number();
        if (!scanner.Accept('.') || !scanner.Accept('.'))
            throw scanner.Expected("'..' (only SPARSEBOUND takes a list of values)");
        long max = scanner.Number();
        scanner.Expect('}');
        if (min > max) throw scanner.Error(start, $"The domain {min}..{max} is empty.");
        if (min != _lastRange.Min || max != _lastRange.Max) _lastRange = ValueSet.Range(min, max);
        return _lastRange;
    }

    private ValueSet ReadValues()
    {
        int start = scanner.Mark();
        List<long> values = [];
        for (bool more = scanner.Open('{', '}'); more; more = scanner.More('}')) values.Add(scanner.Number());
        return values.Count > 0 ? ValueSet.Of(values) : throw scanner.Error(start, "The domain is empty.");
    }

    private void ReadAlias(Word name, int[] shape)
    {
        scanner.Expect('=');
        if (shape.Length == 0)
        {
            terms.Define(name, terms.Term());
            return;
        }
        List<IntExpr> cells = [];
        ReadAliasCells(shape, cells);
        terms.Define(name, new Matrix(shape, [.. cells]));
    }

    private void ReadAliasCells(ReadOnlySpan<int> shape, List<IntExpr> cells)
    {
        int start = scanner.Mark(), count = 0;
        for (bool more = scanner.Open('[', ']'); more; more = scanner.More(']'), count++)
        {
            if (cells.Count == InputLimits.Items)
                throw scanner.Error(start, $"The alias has more than the limit of {InputLimits.Items} items.");
            if (shape.Length == 1) cells.Add(terms.Term());
            else ReadAliasCells(shape[1..], cells);
        }
        if (count != shape[0]) throw scanner.Error(start, $"The alias needs a list of length {shape[0]} here, not {count}.");
    }
}
