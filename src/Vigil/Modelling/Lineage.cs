using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Vigil.Modelling;

/// <summary>What a node knows of the tree beneath it: whose variables are there, and how high it is.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal readonly struct Lineage(Model? owner, int height)
{
    /// <summary>Null while the tree has only constants.</summary>
    public Model? Owner { get; } = owner;

    public int Height { get; } = height;

    public static Lineage Of(IntExpr left, IntExpr right) =>
        default(Lineage).Above(left.Lineage).Above(right.Lineage, nameof(right));

    public static Lineage Of(ReadOnlySpan<IntExpr> arguments)
    {
        Lineage lineage = new(null, 1);
        foreach (IntExpr argument in arguments) lineage = lineage.Above(argument.Lineage, nameof(arguments));
        return lineage;
    }

    public static Lineage Of(ReadOnlySpan<Constraint> constraints)
    {
        Lineage lineage = new(null, 1);
        foreach (Constraint constraint in constraints) lineage = lineage.Above(constraint.Lineage, nameof(constraints));
        return lineage;
    }

    /// <summary>This lineage, once it also has <paramref name="child"/> beneath it.</summary>
    public Lineage Above(Lineage child, [CallerArgumentExpression(nameof(child))] string name = "") =>
        Owner is null || child.Owner is null || Owner == child.Owner
            ? new Lineage(Owner ?? child.Owner, Math.Max(Height, child.Height + 1))
            : throw new ArgumentException("The variables belong to different models.", name);
}
