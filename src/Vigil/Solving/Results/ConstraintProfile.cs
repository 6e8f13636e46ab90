namespace Vigil;

/// <summary>The work of one constraint, with all that is nested in it.</summary>
/// <param name="Wakes">How often a change made it propagate.</param>
/// <param name="Failures">How often it ended a branch.</param>
internal readonly record struct ConstraintProfile(long Wakes, long Failures);
