namespace Vigil.Tests.Harness;

/// <summary>How much a propagator claims to prune, when its arguments are different variables.</summary>
public enum Strength
{
    /// <summary>It rejects a full assignment that is no solution.</summary>
    Checking,

    /// <summary>Once a single variable is unfixed, each of its values is a solution.</summary>
    Forward,

    /// <summary>Each bound has a support between the bounds of the other variables.</summary>
    Bounds,

    /// <summary>Each value has a support, and the satisfying set generator is complete.</summary>
    Domain,
}

/// <summary>A kind of constraint for the harness. Its meaning is the model's own.</summary>
public sealed record Subject(
    string Name, Func<Draw, Constraint> Make, Strength Claim = Strength.Checking, Strength NegationClaim = Strength.Checking);

/// <summary>Subjects that belong together. The harness finds every class with this interface.</summary>
public interface IFamily
{
    IEnumerable<Subject> Subjects { get; }
}

public static class Catalogue
{
    public static Subject[] All { get; } =
    [
        .. typeof(Catalogue).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IFamily)))
            .SelectMany(type => ((IFamily)Activator.CreateInstance(type)).Subjects)
            .OrderBy(subject => subject.Name, StringComparer.Ordinal),
    ];

    public static Subject Named(string name) => All.Single(subject => subject.Name == name);
}
