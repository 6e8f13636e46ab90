namespace Vigil.Kernel;

/// <summary>A variable's values in 32 bytes, so that the trail saves and restores them with one move.</summary>
internal struct Domain
{
    public long Min;
    public long Max;

    /// <summary>The values, counted from <see cref="Origin"/>, if they fit a word. It is 0 for a wide domain.</summary>
    public ulong Bits;

    public int Origin;

    /// <summary>The variable; complemented while a change to it waits to be announced.</summary>
    public int Owner;
}
