using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>Reads literals, names, arrays and annotations.</summary>
internal sealed class ExpressionReader(Scanner scanner)
{
    /// <summary>A list that has grown this long is measured before the rest of it is stored.</summary>
    private const int LongList = 1 << 20;

    private readonly Dictionary<Word, Argument> _names = [];

    /// <summary>The items of all the open lists, the innermost last.</summary>
    private readonly List<Argument> _items = [];

    private int _depth;

    public void Declare(Word name, Argument value)
    {
        if (!_names.TryAdd(name, value)) throw scanner.Error(name.Start, $"{name.Quoted} is declared twice.");
    }

    /// <summary>Reads an expression. Inside an annotation, a name that is not declared is an annotation too.</summary>
    public Argument Read(bool inAnnotation = false) => scanner.Peek() switch
    {
        '[' => ReadArray(inAnnotation),
        '{' when inAnnotation => ReadSetInAnnotation(),
        '{' => Argument.Of(ReadUnion(ReadListedSet())),
        '"' => Argument.Of(ReadString()),
        _ when scanner.AtNumber || scanner.Rest().StartsWith("infinity.."u8) => ReadNumberOrRange(),
        _ => ReadNamed(inAnnotation),
    };

    public Argument[] ReadArguments(bool inAnnotation)
    {
        int first = ReadItems('(', ')', inAnnotation);
        Argument[] arguments = [.. CollectionsMarshal.AsSpan(_items)[first..]];
        CollectionsMarshal.SetCount(_items, first);
        return arguments;
    }

    /// <summary>Reads <c>::</c> and the name after it, if they come next.</summary>
    public bool NextAnnotation(out Word name)
    {
        bool found = Accept("::"u8);
        name = found ? scanner.Name("an annotation") : default;
        return found;
    }

    public Argument[] AnnotationArguments() => scanner.Peek() == '(' ? ReadArguments(inAnnotation: true) : [];

    public void RequireRoom(int offset, long items)
    {
        if (items > InputLimits.ArrayItems)
            throw scanner.Error(offset, $"The array is longer than the limit of {InputLimits.ArrayItems} items.");
    }

    private bool Accept(ReadOnlySpan<byte> symbol)
    {
        if (!scanner.Rest().StartsWith(symbol)) return false;
        scanner.Skip(symbol.Length);
        return true;
    }

    /// <summary>Leaves the items at the end of <see cref="_items"/>, and gives the position of the first.</summary>
    private int ReadItems(char opening, char closing, bool inAnnotation)
    {
        int start = scanner.Mark(), first = _items.Count;
        if (++_depth > InputLimits.ListNesting)
            throw scanner.Error(start, $"Lists are nested deeper than the limit of {InputLimits.ListNesting}.");
        for (bool more = scanner.Open(opening, closing); more; more = scanner.More(closing))
        {
            int count = _items.Count - first;
            if (count is LongList or InputLimits.ArrayItems) RequireRoom(start, count + PlainItemsAhead());
            scanner.ThrowIfCancelled();
            _items.Add(Read(inAnnotation));
        }
        _depth--;
        return first;
    }

    /// <summary>How many items come before the next bracket, string or comment, with the one that starts here.</summary>
    private long PlainItemsAhead() => scanner.Ahead("[](){}\"%"u8).TrimEnd(" \t\r\n,"u8).Count((byte)',') + 1;

    private Argument ReadArray(bool inAnnotation)
    {
        int first = ReadItems('[', ']', inAnnotation);
        ReadOnlySpan<Argument> items = CollectionsMarshal.AsSpan(_items)[first..];
        bool allScalar = true, allConstant = true;
        foreach (Argument item in items) (allScalar, allConstant) = (allScalar && item.IsScalar, allConstant && item.IsConstant);
        object array =
            allConstant ? Map(items, item => item.Scalar.Value) : allScalar ? Map(items, item => item.Scalar) : items.ToArray();
        CollectionsMarshal.SetCount(_items, first);
        return Argument.Of(array);
    }

    private static T[] Map<T>(ReadOnlySpan<Argument> items, Func<Argument, T> convert)
    {
        var result = new T[items.Length];
        for (int i = 0; i < result.Length; i++) result[i] = convert(items[i]);
        return result;
    }

    private Argument ReadNamed(bool inAnnotation)
    {
        Word name = scanner.Name("a value");
        if (inAnnotation && scanner.Peek() == '(')
            return Argument.Of(new Annotation(name.ToString(), ReadArguments(inAnnotation)));
        if (_names.TryGetValue(name, out Argument value)) return scanner.Accept('[') ? ReadItemOf(name, value) : value;
        if (name.Is("true"u8) || name.Is("false"u8)) return new Argument(new Operand(name.Is("true"u8) ? 1 : 0));
        return inAnnotation
            ? Argument.Of(new Annotation(name.ToString(), []))
            : throw scanner.Unknown("name", name, _names.Keys.Select(known => known.ToString()));
    }

    private Argument ReadItemOf(Word name, Argument array)
    {
        int start = scanner.Mark();
        long index = ReadInteger(out _) - 1;
        scanner.Expect(']');
        return array.Compound switch
        {
            long[] numbers when index >= 0 && index < numbers.Length => new Argument(new Operand(numbers[index])),
            Operand[] operands when index >= 0 && index < operands.Length => new Argument(operands[index]),
            Argument[] items when index >= 0 && index < items.Length => items[index],
            _ => throw scanner.Error(start, $"{name.Quoted} has no item {index + 1}."),
        };
    }

    private Argument ReadNumberOrRange()
    {
        if (NumberLiterals.FloatLength(scanner.Rest()) > 0)
        {
            double real = ReadFloat();
            if (Accept(".."u8)) ReadFloat();
            return Argument.Of(real);
        }
        int start = scanner.Mark();
        long number = ReadInteger(out bool isBeyondLimit);
        if (Accept(".."u8)) return Argument.Of(ReadUnion(ValueSet.Range(number, ReadInteger(out _))));
        return isBeyondLimit ? throw BeyondLimit(start) : new Argument(new Operand(number));
    }

    /// <summary>The end of a range may be infinite or beyond the limit, and is then read as the limit.</summary>
    private long ReadInteger(out bool isBeyondLimit)
    {
        int length = NumberLiterals.ReadInteger(scanner.Rest(), out long value, out isBeyondLimit);
        if (length == 0) throw scanner.Expected("an integer");
        scanner.Skip(length);
        return value;
    }

    private double ReadFloat()
    {
        ReadOnlySpan<byte> text = scanner.Rest();
        int length = NumberLiterals.FloatLength(text);
        if (length == 0) return ReadInteger(out _);
        scanner.Skip(length);
        return double.Parse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture);
    }

    /// <summary>An annotation that is ignored may have a set of floats.</summary>
    private Argument ReadSetInAnnotation()
    {
        int first = ReadItems('{', '}', inAnnotation: true);
        Argument[] items = [.. _items.Skip(first)];
        CollectionsMarshal.SetCount(_items, first);
        return items.All(item => item.IsConstant)
            ? Argument.Of(ReadUnion(ValueSet.Of(items.Select(item => item.Scalar.Value))))
            : Argument.Of(items);
    }

    private ValueSet ReadListedSet()
    {
        List<long> values = [];
        for (bool more = scanner.Open('{', '}'); more; more = scanner.More('}'))
        {
            int start = scanner.Mark();
            if (NumberLiterals.FloatLength(scanner.Rest()) > 0) throw scanner.Error(start, ProgramReader.NoFloats);
            values.Add(ReadInteger(out bool isBeyondLimit));
            if (isBeyondLimit) throw BeyondLimit(start);
        }
        return ValueSet.Of(values);
    }

    /// <summary>MiniZinc writes a set that has an infinite range as a union.</summary>
    private ValueSet ReadUnion(ValueSet first)
    {
        if (scanner.Peek() != 'u') return first;
        List<(long, long)> ranges = [.. first.Ranges];
        while (scanner.Accept("union"u8))
        {
            if (scanner.Peek() == '{')
            {
                ranges.AddRange(ReadListedSet().Ranges);
                continue;
            }
            long min = ReadInteger(out _);
            ranges.Add((min, Accept(".."u8) ? ReadInteger(out _) : throw scanner.Expected("'..'")));
        }
        return ValueSet.OfRanges(ranges);
    }

    private string ReadString()
    {
        ReadOnlySpan<byte> text = scanner.Rest();
        int end = 1;
        while (end < text.Length && text[end] is not ((byte)'"' or (byte)'\n')) end += text[end] == '\\' ? 2 : 1;
        if (end >= text.Length || text[end] != '"') throw scanner.Error(scanner.Mark(), "The string has no closing quote.");
        scanner.Skip(end + 1);
        return Encoding.UTF8.GetString(text[1..end]);
    }

    private InputException BeyondLimit(int offset) => scanner.Error(offset, "The number is beyond the limit of 2^62 - 1.");
}
