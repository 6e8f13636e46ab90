namespace Vigil.Cli.Tests;

internal static class Models
{
    /// <summary>Three solutions, in five nodes.</summary>
    public const string Ordered = """
        MINION 3
        **VARIABLES** DISCRETE m[1,2] {1..3} BOOL b
        **CONSTRAINTS** watchless(m[0,0], m[0,1]) eq(b, 1)
        **EOF**
        """;

    public const string Climb = "MINION 3 **VARIABLES** DISCRETE x {1..3} **SEARCH** MAXIMISING x **EOF**";

    /// <summary>More solutions than any run can list.</summary>
    public const string Endless = "MINION 3 **VARIABLES** BOOL b[100] **EOF**";
}
