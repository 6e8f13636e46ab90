using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>Reads a file's sections into a model, in one pass.</summary>
internal sealed class MinionReader
{
    private static readonly string[] Sections =
        ["VARIABLES", "CONSTRAINTS", "SEARCH", "TUPLELIST", "SHORTTUPLELIST", "MUTEXDETECT", "MUTEXDETECT2", "EOF"];

    private readonly Model _model = new();
    private readonly List<int> _constraintLines = [];
    private readonly Declarations _declarations;
    private readonly Scanner _scanner;
    private readonly TermReader _terms;
    private readonly VariableSection _variables;
    private readonly TupleLists _tuples;
    private readonly SearchSection _search;
    private readonly ConstraintReader _constraints;
    private int _lastHeader;

    public MinionReader(SourceText source, CancellationToken cancellation)
    {
        _scanner = new Scanner(source, '#', cancellation);
        _declarations = new Declarations(_model);
        _terms = new TermReader(_scanner, _declarations);
        _variables = new VariableSection(_scanner, _terms, _declarations);
        _tuples = new TupleLists(_scanner);
        _search = new SearchSection(_scanner, _terms, _declarations);
        _constraints = new ConstraintReader(_scanner, _terms, _tuples);
    }

    /// <summary>If set, receives where each header and statement lies in the source.</summary>
    public List<Range>? Statements { get; init; }

    public MinionFile Read(OrderOverrides overrides)
    {
        ReadVersion();
        while (ReadHeader() is Action readStatement)
        {
            while (_scanner.Peek() is not ('*' or Scanner.End))
            {
                _scanner.ThrowIfCancelled();
                int start = _scanner.Position;
                readStatement();
                Statements?.Add(start.._scanner.Position);
            }
        }
        _search.AddTo(_model, overrides);
        return new MinionFile(_model, _declarations, _search, _constraintLines) { End = _lastHeader };
    }

    private void ReadVersion()
    {
        int start = _scanner.Mark();
        if (!_scanner.Accept("MINION"u8)) throw _scanner.Expected("'MINION 3' at the start of a Minion file");
        if (_scanner.Number() != 3) throw _scanner.Error(start, "Only version 3 of Minion's format can be read.");
        Statements?.Add(start.._scanner.Position);
    }

    /// <summary>Gives what reads one statement of the section, or null at the end.</summary>
    private Action? ReadHeader()
    {
        int start = _lastHeader = _scanner.Mark();
        if (!_scanner.Accept('*')) throw _scanner.Expected("a section header or **EOF**");
        _scanner.Expect('*');
        Word name = _scanner.Name("the name of a section");
        _scanner.Expect('*');
        _scanner.Expect('*');
        Statements?.Add(start.._scanner.Position);
        return name.ToString() switch
        {
            "VARIABLES" => _variables.ReadDeclaration,
            "CONSTRAINTS" => ReadConstraint,
            "SEARCH" => _search.ReadStatement,
            "TUPLELIST" => _tuples.ReadList,
            "SHORTTUPLELIST" => _tuples.ReadShortList,
            "MUTEXDETECT" or "MUTEXDETECT2" => () => _terms.List([]),
            "EOF" => null,
            "GADGET" => throw _scanner.Error(start, "Gadgets are not supported. No constraint of Minion 2 uses them."),
            _ => throw _scanner.Unknown("section", name, Sections),
        };
    }

    private void ReadConstraint()
    {
        int start = _scanner.Position;
        _constraintLines.Add(_scanner.Line);
        try
        {
            _model.Add(_constraints.ReadConstraint());
        }
        catch (ArgumentOutOfRangeException)
        {
            throw _scanner.Error(
                start, "The arithmetic of this constraint can go beyond the limit of 2^62 - 1. Narrow its domains.");
        }
    }
}
