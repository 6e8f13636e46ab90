using Vigil.Modelling;

namespace Vigil;

/// <summary>
/// The values that the arguments of a <see cref="CustomConstraint"/> have left. It is valid only during the call it is passed to.
/// </summary>
public abstract class DomainView
{
    private protected DomainView(ICustomHost host) => Host = host;

    /// <summary>The number of arguments.</summary>
    public int Count => Host.Count;

    private protected ICustomHost Host { get; }

    /// <summary>The smallest value of an argument.</summary>
    public long Min(int argument) => Host.Min(argument);

    /// <summary>The largest value of an argument.</summary>
    public long Max(int argument) => Host.Max(argument);

    /// <summary>Whether an argument has a single value.</summary>
    public bool IsFixed(int argument) => Min(argument) == Max(argument);

    /// <summary>Whether an argument has this value left.</summary>
    public bool Contains(int argument, long value) => Host.Next(argument, value) == value;

    /// <summary>The values of an argument, in rising order. Values may be removed during the loop.</summary>
    public IEnumerable<long> Values(int argument)
    {
        for (long? next = Min(argument); next is long value; next = Host.Next(argument, value + 1)) yield return value;
    }
}

/// <summary>Lets <see cref="CustomConstraint.Propagate"/> remove values.</summary>
/// <remarks>
/// A reason is some facts, true now, that with the constraint imply the inference. Short reasons make learning stronger. If none
/// is given, the reason is all that is known of the arguments, which is always right.
/// </remarks>
public sealed class PropagationContext : DomainView
{
    internal PropagationContext(ICustomHost host) : base(host)
    {
    }

    /// <summary>Removes the values that contradict a fact.</summary>
    /// <returns>
    /// False if the constraint has failed, in this call or an earlier one. The propagator may then return at once.
    /// </returns>
    public bool Enforce(Fact fact, params ReadOnlySpan<Fact> because) => Host.Enforce(fact, because);

    /// <summary>Reports that the constraint cannot hold.</summary>
    public void Fail(params ReadOnlySpan<Fact> because) => Host.Enforce(null, because);
}

/// <summary>Collects the facts of <see cref="CustomConstraint.FindSatisfyingSet"/>.</summary>
public sealed class SatisfyingSetContext : DomainView
{
    internal SatisfyingSetContext(ICustomHost host) : base(host)
    {
    }

    /// <summary>Adds facts, and returns true. Leave none out for being true now: the set is kept across backtracking.</summary>
    public bool Add(params ReadOnlySpan<Fact> facts)
    {
        foreach (Fact fact in facts) Host.AddToSet(fact);
        return true;
    }

    /// <summary>Says that it is not known whether the constraint can hold, and returns true.</summary>
    public bool GiveUp() => Host.GiveUp();
}
