using Vigil.Formats.FlatZinc.Builtins;
using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>Reads the items of a FlatZinc file.</summary>
internal sealed class ProgramReader
{
    public const string NoFloats = "Float variables and constraints are not supported: Vigil solves over integers and Booleans.";

    public const string LibraryHint = "Flatten the model for Vigil, with minizinc --solver vigil.";

    private readonly Scanner _scanner;
    private readonly ExpressionReader _expressions;
    private readonly DeclarationReader _declarations;
    private readonly FlatProgram _program = new();
    private readonly Dictionary<Word, (Builtin Builtin, Tie? Suffix)> _predicates = [];

    public ProgramReader(SourceText source, CancellationToken cancellation)
    {
        _scanner = new Scanner(source, '%', cancellation);
        _expressions = new ExpressionReader(_scanner);
        _declarations = new DeclarationReader(_scanner, _expressions, _program);
    }

    public FlatProgram Read()
    {
        while (!_scanner.Accept("solve"u8))
        {
            _scanner.ThrowIfCancelled();
            if (_scanner.Accept("constraint"u8)) ReadConstraint();
            else if (_scanner.Accept("predicate"u8)) SkipPredicate();
            else _declarations.Read();
            _scanner.Expect(';');
        }
        ReadSolve();
        _scanner.Expect(';');
        return _scanner.Peek() == Scanner.End ? _program : throw _scanner.Expected("the end of the file after the solve item");
    }

    /// <summary>A declaration of a predicate says nothing that its calls do not.</summary>
    private void SkipPredicate()
    {
        _scanner.Name("the name of a predicate");
        _scanner.Expect('(');
        while (_scanner.Peek() is not (Scanner.End or ')' or ';')) _scanner.Skip(1);
        _scanner.Expect(')');
    }

    private void ReadConstraint()
    {
        Word name = _scanner.Name("the name of a constraint");
        int line = _scanner.Line;
        if (!_predicates.TryGetValue(name, out (Builtin Builtin, Tie? Suffix) predicate))
            _predicates[name] = predicate = Catalogue.Find(name.ToString()) ?? throw UnknownConstraint(name);
        (Builtin builtin, Tie? tie) = predicate;

        Argument[] arguments = _expressions.ReadArguments(inAnnotation: false);
        if (builtin.MayTakeResult && arguments.Length > builtin.Signature.Length) tie ??= Tie.Iff;
        if (Signatures.Mismatch(builtin.Signature, tie is not null, arguments, _program.Variables) is string mismatch)
            throw _scanner.Error(name.Start, $"{name.Quoted} {mismatch}.");

        Call call = tie is null
            ? new Call(builtin, arguments, Tie.Implies, new Operand(1), name.Start, line)
            : new Call(builtin, arguments[..^1], tie.Value, arguments[^1].Scalar, name.Start, line);
        while (_expressions.NextAnnotation(out Word annotation))
        {
            if (annotation.Is("domain"u8) || annotation.Is("domain_propagation"u8)) call.Consistency = Consistency.Domain;
            if (annotation.Is("value_propagation"u8)) call.Consistency = Consistency.Value;
            _expressions.AnnotationArguments();
        }
        _program.Calls.Add(call);
    }

    private InputException UnknownConstraint(Word name)
    {
        if (name.ToString().Contains("float", StringComparison.Ordinal)) return _scanner.Error(name.Start, NoFloats);
        string hint = Spelling.Hint(name.ToString(), Catalogue.Names);
        return _scanner.Error(name.Start, $"Unknown constraint {name.Quoted}.{(hint == "" ? " " + LibraryHint : hint)}");
    }

    private void ReadSolve()
    {
        while (_expressions.NextAnnotation(out Word name))
            _program.SolveAnnotations.Add(Argument.Of(new Annotation(name.ToString(), _expressions.AnnotationArguments())));
        if (_scanner.Accept("satisfy"u8)) return;

        _program.Maximize = _scanner.Accept("maximize"u8);
        if (!_program.Maximize && !_scanner.Accept("minimize"u8)) throw _scanner.Expected("'satisfy', 'minimize' or 'maximize'");
        int start = _scanner.Mark();
        Argument objective = _expressions.Read();
        _program.Objective = objective.Compound switch
        {
            null => objective.Scalar,
            double => new Operand(0),
            _ => throw _scanner.Error(start, "The objective must be a variable or a number."),
        };
    }
}
