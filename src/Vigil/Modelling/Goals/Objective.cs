namespace Vigil.Modelling;

/// <summary>One level of a lexicographic objective. An assignment that leaves it undefined is no solution.</summary>
internal sealed record Objective(IntExpr Expression, bool Maximize);
