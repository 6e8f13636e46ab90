using Vigil.Formats;
using Vigil.Formats.FlatZinc;
using Vigil.Formats.FlatZinc.Builtins;
using Vigil.Formats.Text;

namespace Vigil.Fuzz;

internal sealed class FlatZincTarget : ModelTarget
{
    private const string Declarations = "var 0..3: x :: output_var; var {1,2,4}: y; var int: z; var bool: b; var bool: c;";

    private const string Keywords =
        "var int bool float set of array constraint predicate solve satisfy minimize maximize true false infinity union _reif "
        + "_imp :: .. [] {} 0x 0o 1.5e3 output_var output_array( var_is_introduced is_defined_var defines_var( domain "
        + "int_search( seq_search( warm_start( restart_luby( restart_geometric( first_fail dom_w_deg max_regret "
        + "indomain_median indomain_split indomain_random indomain_interval outdomain_min";

    public override IEnumerable<string> Words => [.. Keywords.Split(' '), .. Catalogue.Names];

    public override IEnumerable<string> Seeds() =>
    [
        .. Files("fuzz/seeds", "*.fzn"),
        .. Literals("tests/Vigil.Formats.Tests/FlatZinc/SyntaxTests.cs", "InlineData(").Select(item => $"{item} solve satisfy;"),
        .. Catalogue.Names.SelectMany(CallsOf).Select(call => $"{Declarations} constraint {call}; solve satisfy;"),
    ];

    protected override (Model, SolveOptions) Read(SourceText source, CancellationToken deadline)
    {
        FlatZincFile file = FlatZincReader.Read(source, recoverTrees: true, deadline);
        return (file.Model, new SolveOptions { RestartSchedule = file.Restarts });
    }

    private static string[] CallsOf(string name)
    {
        string arguments = string.Join(',', Catalogue.Find(name)!.Value.Builtin.Signature.Select(ArgumentOf));
        return [$"{name}({arguments})", $"{name}_reif({arguments},c)"];
    }

    private static string ArgumentOf(char letter, int position) => letter switch
    {
        'k' => "1",
        'K' => "[1,2]",
        's' => "1..2",
        'i' => $"{"xyz"[position % 3]}",
        'I' => position % 2 == 0 ? "[x,y]" : "[2,x]",
        'p' or 'n' or 'b' => $"{"bc"[position % 2]}",
        _ => "[b,c]",
    };
}
