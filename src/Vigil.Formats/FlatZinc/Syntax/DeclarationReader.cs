using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>Reads the declaration of a parameter, a variable or an array of either.</summary>
internal sealed class DeclarationReader(Scanner scanner, ExpressionReader expressions, FlatProgram program)
{
    public void Read()
    {
        long? length = scanner.Accept("array"u8) ? ReadLength() : null;
        bool isVariable = scanner.Accept("var"u8);
        int typeStart = scanner.Mark();

        // An empty array may be of any type, and MiniZinc leaves those of sets as they are.
        ValueSet? domain = length == 0 ? ReadType(isVariable: false) ?? FlatVariables.Integers : ReadType(isVariable);
        scanner.Expect(':');
        Word name = scanner.Name("a name");
        Notes notes = ReadAnnotations();

        Argument value;
        if (scanner.Accept('=')) value = ReadValue(length, domain, isVariable);
        else if (isVariable && domain is not null) value = Create(length, domain, notes.IsDefined, typeStart);
        else throw scanner.Expected("'=' and a value");
        expressions.Declare(name, value);
        if (notes.IsOutput && domain is not null) AddOutput(name, value, domain == FlatVariables.Booleans, notes.IndexSets);
    }

    private long ReadLength()
    {
        scanner.Expect('[');
        int start = scanner.Mark();
        if (expressions.Read().Compound is not ValueSet { Ranges: [] or [(1, _)] } indices)
            throw scanner.Error(start, "The indices of an array must be 1..n.");
        expressions.RequireRoom(start, indices.Count);
        scanner.Expect(']');
        return scanner.Accept("of"u8) ? indices.Count : throw scanner.Expected("'of'");
    }

    /// <summary>The values of an integer or Boolean type; null for floats and sets.</summary>
    private ValueSet? ReadType(bool isVariable)
    {
        int start = scanner.Mark();
        if (scanner.Accept("bool"u8)) return FlatVariables.Booleans;
        if (scanner.Accept("int"u8)) return FlatVariables.Integers;
        if (scanner.Accept("set"u8))
        {
            if (isVariable)
                throw scanner.Error(start, $"Set variables must be decomposed into Booleans. {ProgramReader.LibraryHint}");
            if (!scanner.Accept("of"u8)) throw scanner.Expected("'of'");
            if (!scanner.Accept("int"u8) && !scanner.Accept("float"u8)) expressions.Read();
            return null;
        }
        object? type = scanner.Accept("float"u8) ? 0.0
            : scanner.AtNumber || scanner.Peek() == '{' ? expressions.Read().Compound
            : throw scanner.Expected(isVariable ? "a type" : "a declaration, a constraint or the solve item");
        return type switch
        {
            ValueSet values => values,
            double => isVariable ? throw scanner.Error(start, ProgramReader.NoFloats) : null,
            _ => throw scanner.Error(start, "Expected a type, but found a number."),
        };
    }

    private Notes ReadAnnotations()
    {
        Notes notes = default;
        while (expressions.NextAnnotation(out Word name))
        {
            Argument[] arguments = expressions.AnnotationArguments();
            notes.IsDefined |= name.Is("is_defined_var"u8) || name.Is("var_is_introduced"u8);
            notes.IsOutput |= name.Is("output_var"u8) || name.Is("output_array"u8);
            if (!name.Is("output_array"u8)) continue;
            notes.IndexSets =
                arguments is [{ Compound: Argument[] sets }] && sets.All(set => set.Compound is ValueSet { Ranges.Count: <= 1 })
                ? Array.ConvertAll(sets, set => (ValueSet)set.Compound!)
                : throw scanner.Error(name.Start, "'output_array' takes a list of ranges.");
        }
        return notes;
    }

    private Argument ReadValue(long? length, ValueSet? domain, bool isVariable)
    {
        int start = scanner.Mark();
        Argument value = expressions.Read();
        if ((value.Compound as Array)?.Length is var actual && actual != length)
        {
            throw scanner.Error(start, length is null ? "Expected a single value, but found an array."
                : actual is null ? "Expected an array." : $"The array is declared with {length} items, but has {actual}.");
        }
        if (domain is null) return value;
        if (value.Compound is not (null or long[] or Operand[])) throw scanner.Error(start, "Expected integers or Booleans.");
        if (isVariable && domain != FlatVariables.Integers)
        {
            foreach (Operand operand in value.Operands ?? [value.Scalar]) program.Variables.Restrict(operand, domain);
        }
        return value;
    }

    private Argument Create(long? length, ValueSet domain, bool isDefined, int offset)
    {
        if ((length ?? 1) > InputLimits.Variables - program.Variables.Count)
            throw scanner.Error(offset, $"This goes past the limit of {InputLimits.Variables} variables.");
        if (length is null) return new Argument(program.Variables.Add(domain, isDefined));
        var operands = new Operand[length.Value];
        for (int i = 0; i < operands.Length; i++)
        {
            scanner.ThrowIfCancelled();
            operands[i] = program.Variables.Add(domain, isDefined);
        }
        return Argument.Of(operands);
    }

    private void AddOutput(Word name, Argument value, bool isBoolean, ValueSet[]? indexSets)
    {
        Operand[] operands = value.Operands ?? [value.Scalar];
        indexSets = value.IsScalar ? null : indexSets ?? [ValueSet.Range(1, operands.Length)];
        if (indexSets is not null && indexSets.Aggregate(1.0, (size, set) => size * set.Count) != operands.Length)
        {
            throw scanner.Error(name.Start,
                $"The ranges of 'output_array' do not fit the {operands.Length} items of {name.Quoted}.");
        }

        program.Outputs.Add(new FlatOutput(name.ToString(), operands, isBoolean, indexSets));
    }

    private record struct Notes(bool IsDefined, bool IsOutput, ValueSet[]? IndexSets);
}
