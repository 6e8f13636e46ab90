using Vigil.Formats.FlatZinc.Builtins;
using Vigil.Formats.FlatZinc.Syntax;

namespace Vigil.Formats.FlatZinc.Translation;

/// <summary>Merges equal variables and moves bounds into domains. Afterwards every operand of a call is resolved.</summary>
internal static class Simplifier
{
    public static void Simplify(FlatProgram program)
    {
        FlatVariables variables = program.Variables;
        program.Calls.RemoveAll(call => call.IsPlain && Absorb(call, variables));
        for (int i = 0; i < program.Calls.Count; i++)
        {
            Call call = program.Calls[i];
            Resolve(call, variables);
            call.IsCardinality = IsCardinality(call, variables);
            if (AsDefinition(call, variables) is Call definition) program.Calls[i] = definition;
        }
    }

    /// <summary>Whether the variables alone now say all that the call does.</summary>
    private static bool Absorb(Call call, FlatVariables variables)
    {
        if (call.Arguments is not [{ IsScalar: true, Scalar: var left }, var second]) return false;
        Operand right = second.Scalar;
        int gap = call.Builtin.Kind == BuiltinKind.Less ? 1 : 0;
        switch (call.Builtin.Kind)
        {
            case BuiltinKind.Equal:
                variables.Unify(left, right);
                return true;
            case BuiltinKind.Membership:
                variables.Restrict(left, (ValueSet)second.Compound!);
                return true;
            case BuiltinKind.LessOrEqual or BuiltinKind.Less when Math.Abs(right.Value) < ValueSet.MaxMagnitude:
                variables.Restrict(left, ValueSet.Range(-ValueSet.MaxMagnitude, right.Value - gap));
                return true;
            case BuiltinKind.LessOrEqual or BuiltinKind.Less when Math.Abs(left.Value) < ValueSet.MaxMagnitude:
                variables.Restrict(right, ValueSet.Range(left.Value + gap, ValueSet.MaxMagnitude));
                return true;
            default:
                return false;
        }
    }

    private static void Resolve(Call call, FlatVariables variables)
    {
        call.Control = variables.Resolve(call.Control);
        if (call.IsPlain) call.Tie = Tie.Implies;
        foreach (ref Argument argument in call.Arguments.AsSpan())
        {
            if (argument.IsScalar) argument = new Argument(variables.Resolve(argument.Scalar));
            foreach (ref Operand operand in (argument.Compound as Operand[]).AsSpan()) operand = variables.Resolve(operand);
        }
    }

    private static bool IsCardinality(Call call, FlatVariables variables) =>
        call.Builtin.IsLinear && call.Arguments is [{ Compound: long[] weights }, { Compound: Operand[] items }, _]
        && weights.Length == items.Length && !weights.AsSpan().ContainsAnyExcept(-1, 1)
        && Signatures.AreBooleans(items, variables) && items.Count(item => item.IsVariable) > 1;

    /// <summary>Of two Booleans that differ, the later is defined as "the earlier is 0", so that it may disappear.</summary>
    private static Call? AsDefinition(Call call, FlatVariables variables)
    {
        if (!call.IsPlain || call.Builtin.Kind != BuiltinKind.NotEqual) return null;
        (Operand left, Operand right) = (call.Arguments[0].Scalar, call.Arguments[1].Scalar);
        if (!left.IsVariable || !right.IsVariable || !variables.IsBoolean(left) || !variables.IsBoolean(right)) return null;
        if (left.Variable > right.Variable) (left, right) = (right, left);
        return new Call(Catalogue.Equal, [new Argument(left), default], Tie.Iff, right, call.Offset, call.Line);
    }
}
