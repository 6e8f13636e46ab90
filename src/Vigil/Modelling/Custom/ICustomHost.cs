namespace Vigil.Modelling;

/// <summary>The search behind the contexts that a user's constraint sees.</summary>
internal interface ICustomHost
{
    int Count { get; }

    long Min(int argument);

    long Max(int argument);

    /// <summary>The smallest value from the given one on, if there is any.</summary>
    long? Next(int argument, long value);

    /// <summary>Posts the fact, or fails if it is null.</summary>
    bool Enforce(Fact? fact, ReadOnlySpan<Fact> because);

    void AddToSet(Fact fact);

    bool GiveUp();
}
