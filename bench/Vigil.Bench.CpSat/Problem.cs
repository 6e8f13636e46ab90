namespace Vigil.Bench.CpSat;

/// <summary>Σ weight × variable ≤ bound, or = bound.</summary>
internal sealed record Linear((long Weight, int Variable)[] Terms, long Bound, bool IsEquality = false)
{
    /// <summary>x + gap ≤ y.</summary>
    public static Linear Before(int x, long gap, int y) => new([(1, x), (-1, y)], -gap);

    public static Linear Same(int x, int y) => new([(1, x), (-1, y)], 0, IsEquality: true);

    public static Linear Is(int x, long value) => new([(1, x)], value, IsEquality: true);

    public static Linear AtMost(long bound, IEnumerable<int> variables) => new([.. variables.Select(x => (1L, x))], bound);

    public static Linear AtLeast(long bound, IEnumerable<int> variables) => new([.. variables.Select(x => (-1L, x))], -bound);
}

/// <summary>A problem in a form that both solvers are given: each rule is an OR of ANDs of linear constraints.</summary>
internal sealed class Problem
{
    public List<(long Min, long Max)> Domains { get; } = [];

    public List<Linear[][]> Rules { get; } = [];

    /// <summary>The variables whose sum is minimised, if any.</summary>
    public List<int> Costs { get; } = [];

    public int Variable(long min, long max)
    {
        Domains.Add((min, max));
        return Domains.Count - 1;
    }

    public void Require(Linear linear) => Either([linear]);

    public void Either(params Linear[][] alternatives) => Rules.Add(alternatives);

    /// <summary>Checks a solution with neither solver's help.</summary>
    public bool IsSolvedBy(long[] values)
    {
        return Domains.Zip(values).All(pair => pair.Second >= pair.First.Min && pair.Second <= pair.First.Max)
            && Rules.TrueForAll(rule => rule.Any(alternative => alternative.All(Holds)));

        bool Holds(Linear linear) => linear.Terms.Sum(term => term.Weight * values[term.Variable]) is long sum
            && (linear.IsEquality ? sum == linear.Bound : sum <= linear.Bound);
    }
}

/// <summary>What a solver found.</summary>
/// <param name="IsFinished">Whether it found a solution and proved it optimal, or proved that there is none.</param>
/// <param name="Values">Its best solution.</param>
/// <param name="Conflicts">How often it failed.</param>
/// <param name="Seconds">The processor time for solving, with presolve or compilation but without building the model.</param>
internal sealed record Answer(bool IsFinished, long[]? Values, long Conflicts, double Seconds);
