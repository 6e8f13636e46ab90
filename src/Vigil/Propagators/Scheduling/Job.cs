namespace Vigil.Propagators.Scheduling;

/// <summary>
/// The variables of a task. It uses a resource only if its presence is 1, and its length and demand are positive.
/// </summary>
internal readonly record struct Job(int Start, int Length, int Presence, int Demand)
{
    public IEnumerable<int> Variables => [Start, Length, Presence, Demand];
}
