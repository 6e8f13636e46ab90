using Vigil.Formats.Text;

namespace Vigil.Formats.Minion;

/// <summary>
/// Reads terms (<c>x</c>, <c>m[1,2]</c>, <c>!b</c>, <c>7</c>) and lists of them, and knows what each name means.
/// </summary>
internal sealed class TermReader(Scanner scanner, Declarations declarations)
{
    private const string ATerm = "a variable or a number";

    private readonly Dictionary<Word, Symbol> _symbols = [];
    private readonly CellNames _cells = new();
    private readonly Dictionary<long, IntExpr> _constants = [];
    private readonly Dictionary<IntExpr, long> _constantValues = [];
    private readonly int[] _indices = new int[InputLimits.Dimensions];
    private readonly List<IntExpr> _scratch = [];

    public void Define(Word name, IntExpr term) => Define(name, new Symbol(term, null));

    public void Define(Word name, Matrix matrix)
    {
        Define(name, new Symbol(null, matrix));
        _cells.Add(name.ToString(), matrix);
    }

    /// <summary>The one expression for a number.</summary>
    public IntExpr Constant(long value)
    {
        if (_constants.TryGetValue(value, out IntExpr? constant)) return constant;
        constant = value;
        _constants.Add(value, constant);
        _constantValues.Add(constant, value);
        return constant;
    }

    public bool IsBoolean(IntExpr term) => declarations.VariableOf(term) is IntVar variable
        ? variable is BoolVar or { Domain: { Min: >= 0, Max: <= 1 } }
        : _constantValues[term] is 0 or 1;

    public IntExpr Term()
    {
        if (scanner.AtNumber) return Constant(scanner.Number());
        if (scanner.Accept('!')) return Negate(scanner.Position, NamedTerm());
        return NamedTerm();
    }

    /// <summary>A number, or an alias of one.</summary>
    public long Number() => scanner.AtName ? ValueOf(scanner.Position, NamedTerm()) : scanner.Number();

    /// <summary>Appends <c>[a, m[0,_], 3]</c>, or one such item without brackets.</summary>
    public List<IntExpr> List(List<IntExpr> into)
    {
        if (scanner.Peek() != '[') AppendItem(into);
        else for (bool more = scanner.Open('[', ']'); more; more = scanner.More(']')) AppendItem(into);
        return into;
    }

    /// <summary>Appends a list whose items are all numbers or aliases of numbers.</summary>
    public List<long> Numbers(List<long> into)
    {
        if (scanner.Peek() != '[') AppendNumbers(into);
        else for (bool more = scanner.Open('[', ']'); more; more = scanner.More(']')) AppendNumbers(into);
        return into;
    }

    /// <summary>A list as one row, or a whole matrix as its rows.</summary>
    public IEnumerable<IntExpr[]> Rows()
    {
        if (!scanner.AtName) return [[.. List([])]];
        Word name = scanner.Name(ATerm);
        Symbol symbol = Find(name);
        if (symbol.Matrix is Matrix matrix && scanner.Peek() != '[') return matrix.Rows;
        List<IntExpr> row = [];
        AppendNamed(name, symbol, row);
        return [[.. row]];
    }

    private void Define(Word name, Symbol symbol)
    {
        if (!_symbols.TryAdd(name, symbol)) throw scanner.Error(name.Start, $"The name {name.Quoted} is already in use.");
    }

    private Symbol Find(Word name) => _symbols.TryGetValue(name, out Symbol symbol) ? symbol : FindCell(name);

    private Symbol FindCell(Word name) => new(_cells.Find(name.ToString()) ?? throw UnknownName(name), null);

    private InputException UnknownName(Word name) =>
        scanner.Unknown("variable", name, _symbols.Keys.Select(key => key.ToString()));

    private IntExpr NamedTerm()
    {
        Word name = scanner.Name(ATerm);
        Symbol symbol = Find(name);
        return symbol.Matrix is Matrix matrix ? matrix[ReadIndices(name, matrix, allowSlice: false)] : symbol.Term!;
    }

    private void AppendItem(List<IntExpr> into)
    {
        int start = scanner.Mark(), first = into.Count;
        if (scanner.AtNumber)
        {
            into.Add(Constant(scanner.Number()));
        }
        else
        {
            bool negated = scanner.Accept('!');
            Word name = scanner.Name(ATerm);
            AppendNamed(name, Find(name), into);
            for (int i = first; negated && i < into.Count; i++) into[i] = Negate(start, into[i]);
        }
        RequireRoom(start, into.Count);
    }

    private void AppendNamed(Word name, Symbol symbol, List<IntExpr> into)
    {
        if (symbol.Matrix is not Matrix matrix) into.Add(symbol.Term!);
        else if (scanner.Peek() == '[') matrix.AppendSlice(ReadIndices(name, matrix, allowSlice: true), into);
        else into.AddRange(new ReadOnlySpan<IntExpr>(matrix.Cells));
    }

    private void AppendNumbers(List<long> into)
    {
        int start = scanner.Mark();
        if (scanner.AtNumber)
        {
            into.Add(scanner.Number());
        }
        else
        {
            _scratch.Clear();
            AppendItem(_scratch);
            foreach (IntExpr term in _scratch) into.Add(ValueOf(start, term));
        }
        RequireRoom(start, into.Count);
    }

    private void RequireRoom(int offset, int count)
    {
        if (count > InputLimits.Items)
            throw scanner.Error(offset, $"The list is longer than the limit of {InputLimits.Items} items.");
    }

    private ReadOnlySpan<int> ReadIndices(Word name, Matrix matrix, bool allowSlice)
    {
        int[] shape = matrix.Shape;
        for (int axis = 0; axis < shape.Length; axis++)
        {
            if (!scanner.Accept(axis == 0 ? '[' : ',')) throw WrongIndices(name, shape);
            if (allowSlice && scanner.Accept('_'))
            {
                _indices[axis] = Matrix.Every;
                continue;
            }
            int start = scanner.Position;
            long index = scanner.Number();
            _indices[axis] = index >= 0 && index < shape[axis] ? (int)index : throw OutOfRange(start, index, name, shape);
        }
        return scanner.Accept(']') ? _indices.AsSpan(0, shape.Length) : throw WrongIndices(name, shape);
    }

    private InputException WrongIndices(Word name, int[] shape) => scanner.Expected(
        $"{(shape.Length == 1 ? "1 index" : $"{shape.Length} indices")} in brackets after the matrix {name.Quoted}");

    private InputException OutOfRange(int offset, long index, Word name, int[] shape) => scanner.Error(
        offset, $"The index {index} is outside {name.Quoted}, whose size is [{string.Join(',', shape)}]. Indices count from 0.");

    private long ValueOf(int offset, IntExpr term) =>
        _constantValues.TryGetValue(term, out long value)
            ? value
            : throw scanner.Error(offset, "Expected a number, but found a variable.");

    private IntExpr Negate(int offset, IntExpr term)
    {
        if (!IsBoolean(term)) throw scanner.Error(offset, "Only a variable over 0 and 1 can be negated with '!'.");
        return declarations.VariableOf(term) is null ? Constant(1 - _constantValues[term]) : declarations.Negate(term);
    }

    /// <summary>What a name stands for: a term or a matrix.</summary>
    private readonly record struct Symbol(IntExpr? Term, Matrix? Matrix);
}
