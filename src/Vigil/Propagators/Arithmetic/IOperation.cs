namespace Vigil.Propagators.Arithmetic;

/// <summary>z = f(x, y), as reasoning on bounds. <see cref="Calculation{TOperation}"/> makes a propagator of it.</summary>
internal interface IOperation
{
    /// <summary>A part of the box, which is not empty, with all its solutions. It is exact if x and y are points.</summary>
    Box Narrow(in Box box);

    /// <summary>The values of x (side 0) or y (side 1) that are worth checking one by one.</summary>
    Interval Suspects(in Box box, int side);
}
