namespace Vigil.Kernel;

/// <summary>A propagator that follows the <see cref="EventLog"/> in place of triggers. Every change schedules it.</summary>
internal abstract class LogReader : RootPropagator
{
    protected LogReader(Store store) : base(store) => store.Log!.Reader = this;

    /// <summary>Hears that backtracking has cut the log short.</summary>
    public abstract void Rewind();
}
