namespace Vigil.Formats.FlatZinc.Syntax;

/// <summary>A constant, or the number of a variable. False and true are 0 and 1.</summary>
internal readonly record struct Operand(long Value)
{
    private const long FirstVariable = ValueSet.MaxMagnitude + 1;

    public bool IsVariable => Value >= FirstVariable;

    public int Variable => (int)(Value - FirstVariable);

    public static Operand OfVariable(int variable) => new(FirstVariable + variable);
}

/// <summary>Any FlatZinc expression: an operand, unless it has a <see cref="Compound"/> value.</summary>
/// <param name="Scalar">The operand.</param>
/// <param name="Compound">
/// A <c>long[]</c> for an array of constants, an <c>Operand[]</c> for one with variables, an <c>Argument[]</c> for any other;
/// or a <see cref="ValueSet"/>, an <see cref="Annotation"/>, a <c>double</c> or a <c>string</c>.
/// </param>
internal readonly record struct Argument(Operand Scalar, object? Compound = null)
{
    public bool IsScalar => Compound is null;

    public bool IsConstant => IsScalar && !Scalar.IsVariable;

    /// <summary>The items, if this is an array of operands.</summary>
    public Operand[]? Operands =>
        Compound is long[] numbers ? Array.ConvertAll(numbers, n => new Operand(n)) : Compound as Operand[];

    public static Argument Of(object compound) => new(default, compound);
}

internal sealed record Annotation(string Name, Argument[] Arguments);
