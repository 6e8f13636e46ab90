using Vigil.Kernel;

namespace Vigil.Learning;

/// <summary>A true atom, and the position in the log of the entry that made it true, or <see cref="EventLog.None"/>.</summary>
internal record struct Premise(Atom Atom, int Cause);
