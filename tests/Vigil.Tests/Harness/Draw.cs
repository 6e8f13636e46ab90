using CsCheck;

namespace Vigil.Tests.Harness;

/// <summary>Seeded random parts of a model that is small enough to enumerate.</summary>
/// <param name="seed">The same seed gives the same parts.</param>
/// <param name="shares">Whether arguments may be repeated variables and constants. Claims are checked only without.</param>
public sealed class Draw(int seed, bool shares)
{
    private const int MostAssignments = 600;

    /// <summary>Values that make a domain wider than a word, than the lists per atom, and than 32 bits.</summary>
    private static readonly long[] FarValues = [-70, 64, 130, -2000, 2000, -3_000_000_000, 3_000_000_000];

    private readonly PCG _random = new(1, (ulong)(seed + 1) * 0x9E3779B97F4A7C15);
    private long _assignments = 1;

    public Model Model { get; } = new();

    /// <summary>The variables that can stand in any expression. With the others, the model may refuse it as too large.</summary>
    public IntVar[] Modest => [.. Model.Variables.Where(x => x.Domain.Min > -(1L << 40) && x.Domain.Max < 1L << 40)];

    /// <summary>What to report beside the model if a check fails.</summary>
    public string Note { get; set; }

    public int Number(int min, int max) => Gen.Int[min, max].Generate(_random, null, out _);

    public long[] Numbers(int count, int min, int max) => Many(count, () => (long)Number(min, max));

    public bool OneIn(int times) => Number(1, times) == 1;

    public T OneOf<T>(params IReadOnlyList<T> choices) => choices[Number(0, choices.Count - 1)];

    public static T[] Many<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];

    /// <summary>An argument, mostly within -2..4, with holes, and now and then far outside.</summary>
    public IntExpr Var() => Argument(_ => true, -2, 4, () => OneIn(40) && _assignments <= 8
        ? ValueSet.Range(-2, 66)
        : ValueSet.Of([.. Values(OneIn(3) ? -2 : 0, OneIn(2) ? 4 : 2), .. OneIn(8) ? [OneOf(FarValues)] : Array.Empty<long>()]));

    /// <summary>An argument within these bounds.</summary>
    public IntExpr Var(int min, int max) =>
        Argument(x => x.Domain.Min >= min && x.Domain.Max <= max, min, max, () => ValueSet.Of(Values(min, max)));

    public IntExpr[] Vars(int count) => Many(count, Var);

    public IntExpr[] Vars(int count, int min, int max) => Many(count, () => Var(min, max));

    public IntExpr Bool() => Argument(x => x.Domain.Min >= 0 && x.Domain.Max <= 1, 0, 1, () =>
        ValueSet.Range(0, _assignments > MostAssignments ? 0 : 1));

    public IntExpr[] Bools(int count) => Many(count, Bool);

    /// <summary>A weighted sum of the variables so far.</summary>
    public IntExpr Objective() => Sum(Numbers(Modest.Length, -2, 2), Modest);

    /// <summary>One argument compared with a number.</summary>
    public Constraint Atom() => Compare(Var(), Number(-1, 3));

    public Constraint Compare(IntExpr left, IntExpr right) => Number(0, 5) switch
    {
        0 => left == right,
        1 => left != right,
        2 => left < right,
        3 => left <= right,
        4 => left > right,
        _ => left >= right,
    };

    private IntExpr Argument(Func<IntVar, bool> suits, int min, int max, Func<ValueSet> domain)
    {
        if (shares && OneIn(12)) return Number(min, max);
        IntVar[] suitable = shares ? [.. Modest.Where(suits)] : [];
        if (suitable.Length > 0 && (OneIn(4) || _assignments > MostAssignments / 2)) return OneOf(suitable);
        IntVar variable = Model.IntVar(domain(), $"v{Model.Variables.Count}");
        _assignments *= variable.Domain.Count;
        return variable;
    }

    private long[] Values(int min, int max) =>
        Numbers(_assignments > MostAssignments ? 1 : _assignments > MostAssignments / 8 ? 2 : Number(2, 6), min, max);
}
