using Vigil.Formats.Text;
using Vigil.Modelling;

namespace Vigil.Formats.Minion;

/// <summary>
/// Reads <c>name(arguments)</c>. The name's entry in <see cref="ConstraintSyntax"/> asks for each argument in turn.
/// </summary>
/// <remarks>
/// The lists that it hands out are reused for the next constraint, which is safe because the library copies them.
/// </remarks>
internal sealed class ConstraintReader(Scanner scanner, TermReader terms, TupleLists tuples)
{
    private const int MostLists = 4;

    private readonly Dictionary<Word, Func<ConstraintReader, Constraint>> _known = [];
    private readonly List<IntExpr>[] _lists = [.. Enumerable.Range(0, MostLists).Select(_ => new List<IntExpr>())];
    private readonly List<long> _numbers = [];
    private readonly List<List<Constraint>> _childrenAtDepth = [];
    private int _depth;

    /// <summary>Where the current constraint starts, and how many of its arguments have been begun.</summary>
    private (int Start, int Arguments) _call;

    public Constraint ReadConstraint()
    {
        Word name = scanner.PunctuatedName("a constraint");
        if (!_known.TryGetValue(name, out Func<ConstraintReader, Constraint>? build)) build = Learn(name);
        scanner.Expect('(');
        (int, int) outer = _call;
        _call = (name.Start, 0);
        Constraint constraint = build(this);
        if (!scanner.Accept(')')) throw WrongCount(')');
        _call = outer;
        return constraint;
    }

    public IntExpr Var()
    {
        NextArgument();
        return terms.Term();
    }

    /// <summary>Reads a variable over 0 and 1, and gives the constraint that it is 1.</summary>
    public Constraint Control()
    {
        NextArgument();
        int start = scanner.Mark();
        IntExpr control = terms.Term();
        return terms.IsBoolean(control)
            ? control == terms.Constant(1)
            : throw scanner.Error(start, "A truth value must be a variable over 0 and 1.");
    }

    public long Number()
    {
        NextArgument();
        return terms.Number();
    }

    /// <summary>Reads a number, as an expression.</summary>
    public IntExpr Constant() => Constant(Number());

    public IntExpr Constant(long value) => terms.Constant(value);

    public List<IntExpr> List()
    {
        List<IntExpr> list = _lists[_call.Arguments];
        NextArgument();
        scanner.ThrowIfCancelled();
        list.Clear();
        return terms.List(list);
    }

    public List<long> Numbers()
    {
        NextArgument();
        _numbers.Clear();
        return terms.Numbers(_numbers);
    }

    /// <summary>Reads two lists of one length.</summary>
    public (List<IntExpr> Left, List<IntExpr> Right) TwoLists()
    {
        (List<IntExpr> left, List<IntExpr> right) = (List(), List());
        RequireSameLength(left.Count, right.Count);
        return (left, right);
    }

    /// <summary>Reads a list and its tuples.</summary>
    public Constraint Table()
    {
        List<IntExpr> items = List();
        NextArgument();
        return tuples.ReadTable(items);
    }

    /// <summary>Reads a list and its short tuples.</summary>
    public Constraint ShortTable(bool allowRepeats)
    {
        List<IntExpr> items = List();
        NextArgument();
        return tuples.ReadShortTable(items, allowRepeats);
    }

    public Constraint Child() => Nested(static reader => reader.ReadConstraint());

    /// <summary>Reads <c>{c1, c2}</c>.</summary>
    public List<Constraint> Children() => Nested(static reader => reader.ReadChildren());

    public void RequireSameLength(int left, int right)
    {
        if (left != right) throw Error($"The lists must have the same length, but have {left} and {right} items.");
    }

    /// <summary>An error in the current constraint as a whole.</summary>
    public InputException Error(string cause) => scanner.Error(_call.Start, cause);

    private Func<ConstraintReader, Constraint> Learn(Word name) =>
        _known[name] = ConstraintSyntax.ByName.GetValueOrDefault(name.ToString())
            ?? throw scanner.Unknown("constraint", name, ConstraintSyntax.ByName.Keys);

    private void NextArgument()
    {
        if (_call.Arguments++ > 0 && !scanner.Accept(',')) throw WrongCount(',');
    }

    private InputException WrongCount(char expected) =>
        scanner.Expected(expected == ',' ? $"',' and argument {_call.Arguments}" : "')' after the constraint's last argument");

    private T Nested<T>(Func<ConstraintReader, T> read)
    {
        NextArgument();
        if (++_depth > InputLimits.Nesting)
            throw Error($"Constraints are nested deeper than the limit of {InputLimits.Nesting}.");
        T result = DeepRecursion.StackIsLow ? DeepRecursion.OnFreshStack(this, read) : read(this);
        _depth--;
        return result;
    }

    private List<Constraint> ReadChildren()
    {
        while (_childrenAtDepth.Count <= _depth) _childrenAtDepth.Add([]);
        List<Constraint> children = _childrenAtDepth[_depth];
        children.Clear();
        for (bool more = scanner.Open('{', '}'); more; more = scanner.More('}'))
        {
            scanner.ThrowIfCancelled();
            children.Add(ReadConstraint());
        }
        return children;
    }
}
