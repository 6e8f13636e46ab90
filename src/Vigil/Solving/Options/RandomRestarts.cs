namespace Vigil;

/// <summary>Restarts of depth-first search, each with more backtracks allowed than the last.</summary>
/// <param name="Multiplier">How much the allowance grows; more than 1.</param>
/// <param name="Biased">Whether each run leans, by a random amount, to the smallest or the largest values.</param>
internal sealed record RandomRestarts(double Multiplier = 1.5, bool Biased = true);
