namespace Vigil.Propagators.Extrema;

/// <summary>A view of the variables as they are, or negated, so that a maximum's algorithm serves a minimum too.</summary>
internal interface IDirection
{
    static abstract bool IsNegated { get; }
}

internal readonly struct Upwards : IDirection
{
    public static bool IsNegated => false;
}

internal readonly struct Downwards : IDirection
{
    public static bool IsNegated => true;
}
