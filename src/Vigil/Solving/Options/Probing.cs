namespace Vigil;

/// <summary>Singleton consistency: tries values one at a time, and removes those that fail.</summary>
/// <param name="BoundsOnly">Tries only the ends of each domain.</param>
/// <param name="Nested">Probes again inside each probe.</param>
/// <param name="Limited">Stops after a few passes, and not at a fixed point.</param>
internal sealed record Probing(bool BoundsOnly = false, bool Nested = false, bool Limited = false);
