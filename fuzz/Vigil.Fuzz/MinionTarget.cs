using Vigil.Formats.Minion;
using Vigil.Formats.Text;

namespace Vigil.Fuzz;

internal sealed class MinionTarget : ModelTarget
{
    /// <summary>What the constraints in the tests of meaning refer to.</summary>
    private const string Declarations = """
        MINION 3
        **VARIABLES** DISCRETE x {-3..3} BOUND y {-2..3} SPARSEBOUND z {-2,0,1,4} BOOL b
        **TUPLELIST** pairs 2 2 0 1 2 2 none 0 2
        **SHORTTUPLELIST** short 2 [(0,1),(2,2)] [(1,-1)] wide 1 [(0,1),(0,3)]
        **CONSTRAINTS**
        """;

    private const string Keywords =
        "**VARIABLES** **CONSTRAINTS** **SEARCH** **TUPLELIST** **SHORTTUPLELIST** **MUTEXDETECT** **EOF** BOOL DISCRETE BOUND "
        + "SPARSEBOUND ALIAS VARORDER VALORDER MINIMISING MAXIMISING PRINT ALL NONE SYMORDER AUX SDF SRF LDF CONFLICT WDEG "
        + "DOMOVERWDEG [] [_] ,_ {} {<>} [x,x] ,!b";

    public override IEnumerable<string> Words => [.. Keywords.Split(' '), .. ConstraintSyntax.ByName.Keys];

    public override IEnumerable<string> Seeds() =>
    [
        .. Files("examples", "*.minion"),
        .. Files("tests/Vigil.Cli.Tests/Cases", "*.minion"),
        .. Files("fuzz/seeds", "*.minion"),
        .. Literals("tests/Vigil.Formats.Tests/Minion/MeaningTests.cs", "[")
            .SelectMany(calls => calls.Split("; "))
            .Select((call, index) => $"{Declarations} {(index % 2 == 0 ? call : $"reify({call}, b)")} **EOF**"),
    ];

    protected override (Model, SolveOptions) Read(SourceText source, CancellationToken deadline) =>
        (new MinionReader(source, deadline).Read(new OrderOverrides()).Model, new SolveOptions());
}
