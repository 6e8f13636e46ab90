using Vigil.Formats.FlatZinc.Syntax;
using Vigil.Formats.FlatZinc.Translation;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>The arguments of one call, by position, in the model's terms.</summary>
internal readonly struct CallArguments(Call call, Terms terms)
{
    public Consistency Consistency => call.Consistency;

    public bool IsCardinality => call.IsCardinality;

    public long Number(int position) => call.Arguments[position].Scalar.Value;

    public long[] Numbers(int position) => (long[])call.Arguments[position].Compound!;

    public ValueSet Set(int position) => (ValueSet)call.Arguments[position].Compound!;

    public IntExpr Int(int position) => terms.Int(call.Arguments[position].Scalar);

    public IntExpr[] Ints(int position) =>
        call.Arguments[position].Compound is long[] numbers ? terms.Constants(numbers)
            : terms.Ints(call.Arguments[position].Operands!);

    public Constraint Bool(int position) => terms.Bool(call.Arguments[position].Scalar);

    public Constraint[] Bools(int position) => terms.Bools(call.Arguments[position].Operands!);

    public ValueSet Domain(int position) => terms.DomainOf(call.Arguments[position].Scalar);

    public ValueSet[] Domains(int position) => Array.ConvertAll(call.Arguments[position].Operands!, terms.DomainOf);

    /// <summary>The constants as rows. Calls that name the same array share them.</summary>
    public TupleSet Rows(int position, int arity) => terms.Rows(Numbers(position), arity);

    /// <summary>Requires the arrays at these positions to be equally long.</summary>
    public CallArguments SameLength(params ReadOnlySpan<int> positions)
    {
        foreach (int position in positions)
        {
            if (Length(position) != Length(positions[0]))
                throw new ArgumentException($"Arguments {positions[0] + 1} and {position + 1} must be equally long.");
        }
        return this;
    }

    /// <summary>The parts of a decomposition that can be far larger than its call. Listing them can be cancelled.</summary>
    public IEnumerable<T> Interruptible<T>(IEnumerable<T> parts)
    {
        foreach (T part in parts)
        {
            terms.Cancellation.ThrowIfCancellationRequested();
            yield return part;
        }
    }

    public int Length(int position) => ((Array)call.Arguments[position].Compound!).Length;
}
