using Vigil.Formats.Text;
using static Vigil.Constraints;

namespace Vigil.Formats.Minion;

/// <summary>Reads tuple lists, long and short, and makes the table constraints that use them.</summary>
internal sealed class TupleLists(Scanner scanner)
{
    private const string AName = "the name of a tuple list";

    private readonly Dictionary<Word, TupleSet> _lists = [];
    private readonly Dictionary<Word, List<(long Position, long Value)[]>> _shortLists = [];
    private readonly Dictionary<(Word Name, int Arity, bool AllowRepeats), ValueSet?[][]> _shortRows = [];

    /// <summary>Reads <c>name rows columns</c> and the values.</summary>
    public void ReadList()
    {
        Word name = scanner.Label(AName);
        int count = ReadSize(), arity = ReadSize();
        RequireRoom(name.Start, (long)count * arity);
        if ((long)count * arity > scanner.Remaining)
            throw scanner.Error(name.Start, $"The file is too short for {count} tuples of length {arity}. Is it cut short?");
        Define(_lists, name, new TupleSet(arity, ReadRows(name, arity == 0 ? Math.Min(count, 1) : count, arity)));
    }

    /// <summary>Reads <c>name rows</c> and rows such as <c>[(0,1),(3,0)]</c>.</summary>
    public void ReadShortList()
    {
        Word name = scanner.Label(AName);
        List<(long, long)[]> rows = [];
        List<(long, long)> row = [];
        for (int count = ReadSize(); rows.Count < count; row.Clear())
        {
            scanner.ThrowIfCancelled();
            scanner.Expect('[');
            while (scanner.Accept('('))
            {
                long position = scanner.Number();
                scanner.Expect(',');
                row.Add((position, scanner.Number()));
                scanner.Expect(')');
                scanner.Accept(',');
            }
            scanner.Expect(']');
            rows.Add([.. row]);
        }
        Define(_shortLists, name, rows);
    }

    /// <summary>
    /// Reads the name of a list, or <c>{&lt;1,2&gt;,&lt;2,1&gt;}</c>, for a table over <paramref name="items"/>.
    /// </summary>
    public Constraint ReadTable(List<IntExpr> items)
    {
        if (scanner.Peek() == '{') return Table(items, new TupleSet(items.Count, ReadInlineRows(items.Count)));
        Word name = scanner.Label(AName);
        return LongTable(name.Start, items, _lists.GetValueOrDefault(name) ?? throw UnknownList(name, _lists.Keys));
    }

    /// <summary>Reads the name of a short list or a long one. Repeats give one position several values.</summary>
    public Constraint ReadShortTable(List<IntExpr> items, bool allowRepeats)
    {
        Word name = scanner.Label(AName);
        if (_shortRows.TryGetValue((name, items.Count, allowRepeats), out ValueSet?[][]? rows)) return ShortTable(items, rows);
        if (!_shortLists.TryGetValue(name, out List<(long, long)[]>? tuples))
            return LongTable(name.Start, items, _lists.GetValueOrDefault(name) ?? throw UnknownList(name, _shortLists.Keys));
        RequireRoom(name.Start, (long)tuples.Count * items.Count);
        Dictionary<long, ValueSet> singletons = [];
        rows = new ValueSet?[tuples.Count][];
        for (int i = 0; i < rows.Length; i++) rows[i] = Spread(name, tuples[i], items.Count, allowRepeats, singletons);
        _shortRows.Add((name, items.Count, allowRepeats), rows);
        return ShortTable(items, rows);
    }

    private Constraint LongTable(int offset, List<IntExpr> items, TupleSet rows) =>
        rows.Count == 0 ? false
        : rows.Arity == items.Count ? Table(items, rows)
        : throw WrongArity(offset, rows.Arity, items.Count);

    private ValueSet?[] Spread(
        Word name, (long Position, long Value)[] tuple, int arity, bool allowRepeats, Dictionary<long, ValueSet> singletons)
    {
        var cells = new ValueSet?[arity];
        foreach (IGrouping<long, long> values in tuple.GroupBy(pair => pair.Position, pair => pair.Value))
        {
            (long position, long first) = (values.Key, values.First());
            if (position < 0 || position >= arity) throw Misfit($"{position}, but the constraint's are 0 to {arity - 1}.");
            if (values.All(value => value == first))
                cells[position] = singletons.GetValueOrDefault(first) ?? (singletons[first] = ValueSet.Range(first, first));
            else
                cells[position] = allowRepeats ? ValueSet.Of(values) : throw Misfit($"{position} twice. Use shortctuplestr2.");
        }
        return cells;

        InputException Misfit(string fault) => scanner.Error(name.Start, $"A tuple of {name.Quoted} has position {fault}");
    }

    /// <summary>Each row is the same array, refilled: <see cref="TupleSet"/> copies as it goes.</summary>
    private IEnumerable<long[]> ReadRows(Word name, int count, int arity)
    {
        long[] row = new long[count == 0 ? 0 : arity];
        for (int i = 0; i < count; i++)
        {
            scanner.ThrowIfCancelled();
            for (int column = 0; column < arity; column++)
            {
                if (!scanner.AtNumber) throw scanner.Expected($"a number in tuple {i + 1} of {count} of {name.Quoted}");
                row[column] = scanner.Number();
            }
            yield return row;
        }
    }

    private IEnumerable<List<long>> ReadInlineRows(int arity)
    {
        List<long> row = [];
        long cells = 0;
        RequireRoom(scanner.Mark(), (long)scanner.Ahead("}#"u8).Count((byte)'<') * arity);
        for (bool moreRows = scanner.Open('{', '}'); moreRows; moreRows = scanner.More('}'), row.Clear())
        {
            scanner.ThrowIfCancelled();
            int start = scanner.Mark();
            RequireRoom(start, cells += arity);
            for (bool more = scanner.Open('<', '>'); more; more = scanner.More('>')) row.Add(scanner.Number());
            yield return row.Count == arity ? row : throw WrongArity(start, row.Count, arity);
        }
    }

    private int ReadSize()
    {
        int start = scanner.Mark();
        long size = scanner.Number();
        if (size < 0) throw scanner.Error(start, "The size of a tuple list cannot be negative.");
        RequireRoom(start, size);
        return (int)size;
    }

    private void RequireRoom(int offset, long cells)
    {
        if (cells > InputLimits.TableCells)
            throw scanner.Error(offset, $"The table has more than the limit of {InputLimits.TableCells} cells.");
    }

    private void Define<T>(Dictionary<Word, T> lists, Word name, T list)
    {
        if (!lists.TryAdd(name, list)) throw scanner.Error(name.Start, $"There is already a tuple list {name.Quoted}.");
    }

    private InputException WrongArity(int offset, int arity, int variables) =>
        scanner.Error(offset, $"A tuple of length {arity} does not fit a list of length {variables}.");

    private InputException UnknownList(Word name, IEnumerable<Word> known) => _shortLists.ContainsKey(name)
        ? scanner.Error(name.Start, $"{name.Quoted} is a short tuple list, which needs a constraint such as shortstr2.")
        : scanner.Unknown("tuple list", name, known.Select(word => word.ToString()));
}
