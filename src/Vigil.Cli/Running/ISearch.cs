namespace Vigil.Cli.Running;

/// <summary>Where the solutions to print come from: a solver, or the finished parts of a job.</summary>
internal interface ISearch
{
    /// <summary>The work of this run and all earlier ones.</summary>
    SolveStatistics Statistics { get; }

    /// <summary>Whether nothing is left to search.</summary>
    bool IsComplete { get; }

    /// <inheritdoc cref="Problem.IsAtAssumedBound"/>
    bool IsAtAssumedBound { get; }

    /// <summary>Whether the current solution is the best of an earlier run, which the solution files have already.</summary>
    bool IsRepeat { get; }

    /// <summary>A value of the first objective that no solution beats, if one is known.</summary>
    long? Bound { get; }

    /// <summary>The value of one of <see cref="Problem.Shown"/> in the current solution.</summary>
    long ValueOf(IntExpr term);

    /// <summary>Calls <paramref name="show"/> at each solution. With null, it only counts them.</summary>
    void Run(Action? show);
}
