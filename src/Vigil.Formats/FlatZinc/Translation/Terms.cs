using Vigil.Formats.FlatZinc.Builtins;
using Vigil.Formats.FlatZinc.Syntax;
using Vigil.Formats.Text;

namespace Vigil.Formats.FlatZinc.Translation;

/// <summary>Creates the model's variables, and turns operands and calls into expressions and constraints over them.</summary>
internal sealed class Terms
{
    private readonly SourceText _source;
    private readonly FlatVariables _variables;
    private readonly TreeRecovery _trees;
    private readonly IntVar?[] _ints;
    private readonly Constraint?[] _bools;
    private readonly Dictionary<long[], IntExpr[]> _constants = [];
    private readonly Dictionary<(long[] Cells, int Arity), TupleSet> _tables = [];

    public Terms(SourceText source, FlatVariables variables, TreeRecovery trees, Model model)
    {
        (_source, _variables, _trees) = (source, variables, trees);
        _ints = new IntVar?[variables.Count];
        _bools = new Constraint?[variables.Count];
        for (int i = 0; i < _ints.Length; i++)
        {
            Operand variable = Operand.OfVariable(i);
            if (variables.Resolve(variable) != variable) continue;
            if (!trees.NeedsVariable(i)) ReplacedBooleans++;
            else _ints[i] = variables.IsBoolean(variable) ? model.BoolVar() : model.IntVar(variables.DomainOf(variable));
        }
    }

    public CancellationToken Cancellation { get; init; }

    public int ReplacedBooleans { get; }

    public IReadOnlyList<IntVar?> Declared => _ints;

    public ValueSet DomainOf(Operand operand) => _variables.DomainOf(operand);

    public IntExpr Int(Operand operand) =>
        _variables.Resolve(operand) is var it && it.IsVariable ? _ints[it.Variable]! : (IntExpr)it.Value;

    public IntExpr[] Ints(Operand[] operands)
    {
        var items = new IntExpr[operands.Length];
        for (int i = 0; i < items.Length; i++) items[i] = Int(operands[i]);
        return items;
    }

    /// <summary>A resolved Boolean operand as a constraint: the one that it stands for, if any.</summary>
    public Constraint Bool(Operand operand) => !operand.IsVariable
        ? operand.Value == 1
        : _bools[operand.Variable] ??=
            _trees.DefinitionOf(operand.Variable) is Call definition ? BodyOf(definition) : Literal(operand);

    public Constraint[] Bools(Operand[] operands)
    {
        var items = new Constraint[operands.Length];
        for (int i = 0; i < items.Length; i++) items[i] = Bool(operands[i]);
        return items;
    }

    public IntExpr[] Constants(long[] numbers) => _constants.TryGetValue(numbers, out IntExpr[]? known)
        ? known
        : _constants[numbers] = Array.ConvertAll(numbers, number => (IntExpr)number);

    public TupleSet Rows(long[] cells, int arity)
    {
        if (arity == 0 || cells.Length % arity != 0)
            throw new ArgumentException($"{cells.Length} values do not make rows of {arity}.");
        return _tables.TryGetValue((cells, arity), out TupleSet? known) ? known : _tables[(cells, arity)] =
            new(arity, cells.Chunk(arity));
    }

    /// <summary>The whole call: its body, tied to its control.</summary>
    public Constraint ConstraintOf(Call call)
    {
        Constraint body = BodyOf(call);
        if (call.IsPlain) return body;
        Constraint control = _trees.Defines(call) ? Literal(call.Control) : Bool(call.Control);
        return call.Tie == Tie.Iff ? control.Iff(body) : control.Implies(body);
    }

    private Constraint Literal(Operand operand) => (BoolVar)_ints[operand.Variable]!;

    private Constraint BodyOf(Call call)
    {
        try
        {
            return call.Builtin.Meaning(new CallArguments(call, this));
        }
        catch (ArgumentException fault)
        {
            throw _source.Error(call.Offset, fault.Message.Split(" (Parameter")[0]);
        }
    }
}
