namespace Vigil.Cli.Tests;

/// <summary>Models whose search is worth dividing.</summary>
internal static class LongModels
{
    /// <summary>
    /// 120 permutations with 3 settings of two flags each. It branches on a negation, and has a free auxiliary variable.
    /// </summary>
    public const string Permutations = """
        MINION 3
        **VARIABLES** DISCRETE p[1,5,1] {1..5} BOOL a BOOL b DISCRETE spare {1..3}
        **SEARCH** VARORDER [!a, p, !b] VARORDER AUX [spare] PRINT [[p, !a, b, 7]]
        **CONSTRAINTS** gacalldiff(p) watched-or({w-literal(a, 1), w-literal(b, 1)})
        **EOF**
        """;

    /// <summary>The best value is 91, at 1 2 3 4 5 6.</summary>
    public const string Weighted = """
        MINION 3
        **VARIABLES** DISCRETE p[6] {1..6} BOUND sum {0..200}
        **SEARCH** VARORDER [p] VALORDER [d] MAXIMISING sum PRINT [[p]]
        **CONSTRAINTS** alldiff(p) weightedsumgeq([1,2,3,4,5,6], p, sum) weightedsumleq([1,2,3,4,5,6], p, sum)
        **EOF**
        """;

    /// <summary>It has 45 solutions.</summary>
    public const string FlatPairs = """
        var 3..3: three; var 1..10: x :: output_var; var 1..10: y :: output_var; var 1..3: hidden;
        constraint int_lt(x, y);
        solve satisfy;
        """;
}
