namespace Vigil.Propagators.Small;

/// <summary>A root constraint over <see cref="SmallDomains"/>, with no state and no triggers.</summary>
internal interface ISmallRule
{
    /// <summary>The variables, perhaps with repeats.</summary>
    int[] Variables { get; }

    /// <summary>Narrows the variables, once for each at most. It need not reach a fixed point. False on a failure.</summary>
    bool Apply(ref SmallDomains domains);
}
