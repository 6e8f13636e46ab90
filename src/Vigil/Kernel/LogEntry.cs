namespace Vigil.Kernel;

/// <summary>One elementary fact of the <see cref="EventLog"/>.</summary>
/// <param name="Fact">What became true. For a variable of two values it is always a bound.</param>
/// <param name="Source">The id of the propagator that posted it, or one of the constants here.</param>
/// <param name="Hint">What the propagator passed with it.</param>
/// <param name="Previous">The entry before it in its variable's chain of lower bounds, upper bounds or values; or -1.</param>
/// <param name="Level">The level at which it became true.</param>
/// <param name="PostedAs">The kind of atom that was posted.</param>
internal readonly record struct LogEntry(Atom Fact, int Source, int Hint, int Previous, int Level, AtomKind PostedAs)
{
    public const int Decision = 0;

    /// <summary>A bound that skipped holes, or an equality from two bounds.</summary>
    public const int FromDomain = -1;

    /// <summary>A bound that follows from an assignment.</summary>
    public const int FromValue = -2;

    /// <summary>A fact of a level too crowded to keep reasons. All decisions so far imply it.</summary>
    public const int FromDecisions = -3;

    /// <summary>The atom as the propagator posted it.</summary>
    public Atom Posted => PostedAs == Fact.Kind
        ? Fact
        : new Atom(Fact.Variable, PostedAs, PostedAs == AtomKind.NotEqual ? (!Fact).Value : Fact.Value);
}
