namespace Vigil.Kernel;

/// <summary>A propagator with the disentailment check that static reification needs (section 5.3 of the paper).</summary>
internal interface IDisentailable
{
    /// <summary>True only if the constraint cannot hold, and always then if all variables are fixed.</summary>
    /// <remarks>A true result is explained as a failure with the hint <see cref="Propagator.Refuted"/>.</remarks>
    bool IsDisentailed(Domains domains);
}
