using Vigil.Formats.FlatZinc.Builtins;

namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>A FlatZinc file as it was written, with its names resolved.</summary>
internal sealed class FlatProgram
{
    public FlatVariables Variables { get; } = new();

    public List<Call> Calls { get; } = [];

    public List<FlatOutput> Outputs { get; } = [];

    public List<Argument> SolveAnnotations { get; } = [];

    public Operand? Objective { get; set; }

    public bool Maximize { get; set; }
}

/// <summary>A variable or array to print. <see cref="IndexSets"/> is null for a single variable.</summary>
internal sealed record FlatOutput(string Name, Operand[] Operands, bool IsBoolean, ValueSet[]? IndexSets);

/// <summary>How a call's control Boolean is tied to its body.</summary>
internal enum Tie : byte
{
    /// <summary>The control implies the body. A plain call has the control true.</summary>
    Implies,

    /// <summary>The control is true exactly if the body is.</summary>
    Iff,
}

/// <summary>A constraint item. The arguments are the body's, and fit the builtin's signature.</summary>
internal sealed class Call(Builtin builtin, Argument[] arguments, Tie tie, Operand control, int offset, int line)
{
    public Builtin Builtin { get; } = builtin;

    public Argument[] Arguments { get; } = arguments;

    public Tie Tie { get; set; } = tie;

    public Operand Control { get; set; } = control;

    public int Offset { get; } = offset;

    public int Line { get; } = line;

    public Consistency Consistency { get; set; }

    /// <summary>Whether this is a linear constraint that only counts Booleans.</summary>
    public bool IsCardinality { get; set; }

    /// <summary>Whether the body must simply hold.</summary>
    public bool IsPlain => Control.Value == 1;
}
