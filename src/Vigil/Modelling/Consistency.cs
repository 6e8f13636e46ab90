namespace Vigil;

/// <summary>How hard a constraint works to remove values. It never changes the solutions.</summary>
public enum Consistency
{
    /// <summary>Vigil chooses.</summary>
    Default,

    /// <summary>The cheapest reasoning, which mostly waits for variables to be fixed.</summary>
    Value,

    /// <summary>Removes every value that is in no solution of the constraint (generalised arc consistency).</summary>
    Domain,
}
