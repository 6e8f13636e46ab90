using System.Text.RegularExpressions;
using Vigil.Formats.FlatZinc.Builtins;

namespace Vigil.Formats.Tests.FlatZinc;

/// <summary>Compares each predicate, plain, reified and half-reified, with its definition on every assignment.</summary>
public sealed class BuiltinTests
{
    private delegate bool Definition(int a, int b, int c, int d);

    /// <summary>Over the Booleans a, b, c and d.</summary>
    private static readonly Dictionary<string, Definition> OverBooleans = new()
    {
        ["bool2int(a, b)"] = (a, b, c, d) => a == b,
        ["bool_eq(a, b)"] = (a, b, c, d) => a == b,
        ["bool_ne(a, b)"] = (a, b, c, d) => a != b,
        ["bool_not(a, b)"] = (a, b, c, d) => a != b,
        ["bool_not(a, a)"] = (a, b, c, d) => false,
        ["bool_xor(a, b)"] = (a, b, c, d) => a != b,
        ["bool_le(a, b)"] = (a, b, c, d) => a <= b,
        ["bool_lt(a, b)"] = (a, b, c, d) => a < b,
        ["bool_and(a, b)"] = (a, b, c, d) => a + b == 2,
        ["bool_or(a, b)"] = (a, b, c, d) => a + b > 0,
        ["bool_clause([a, false, b], [c, d])"] = (a, b, c, d) => a + b > 0 || c + d < 2,
        ["bool_clause([], [])"] = (a, b, c, d) => false,
        ["array_bool_and([a, b, true, c])"] = (a, b, c, d) => a + b + c == 3,
        ["array_bool_or([a, b, c])"] = (a, b, c, d) => a + b + c > 0,
        ["array_bool_xor([a, b, true, c, a])"] = (a, b, c, d) => (b + c) % 2 == 0,
        ["bool_lin_eq([2, -1, 1], [a, b, c], d)"] = (a, b, c, d) => (2 * a) - b + c == d,
        ["bool_lin_ne([2, -1, 1], [a, b, c], d)"] = (a, b, c, d) => (2 * a) - b + c != d,
        ["bool_lin_le([1, -1, 1, -1], [a, b, c, true], -1)"] = (a, b, c, d) => a - b + c <= 0,
        ["int_lin_eq([1, -1, 1, 1], [a, b, c, d], 1)"] = (a, b, c, d) => a - b + c + d == 1,
        ["int_lin_ne([1, -1, 1, 1], [a, b, c, a], 1)"] = (a, b, c, d) => a - b + c + a != 1,
        ["array_bool_element(a, [true, false], b)"] = (a, b, c, d) => a == 1 && b == 1,
        ["array_var_bool_element(a, [c, d], b)"] = (a, b, c, d) => a == 1 && b == c,
    };

    /// <summary>Over the integers a, b, c and d, from -2 to 3.</summary>
    private static readonly Dictionary<string, Definition> OverIntegers = new()
    {
        ["int_eq(a, b)"] = (a, b, c, d) => a == b,
        ["int_ne(a, b)"] = (a, b, c, d) => a != b,
        ["int_le(a, b)"] = (a, b, c, d) => a <= b,
        ["int_le(1, b)"] = (a, b, c, d) => 1 <= b,
        ["int_lt(a, 1)"] = (a, b, c, d) => a < 1,
        ["int_lt(1, b)"] = (a, b, c, d) => 1 < b,
        ["int_ge(a, b)"] = (a, b, c, d) => a >= b,
        ["int_gt(a, b)"] = (a, b, c, d) => a > b,
        ["set_in(a, {-2, 1, 2, 9})"] = (a, b, c, d) => a is -2 or 1 or 2,
        ["int_lin_eq([2, -3, 1], [a, b, c], 1)"] = (a, b, c, d) => (2 * a) - (3 * b) + c == 1,
        ["int_lin_eq([2, -3, 2], [a, b, c], 1) :: domain"] = (a, b, c, d) => (2 * a) - (3 * b) + (2 * c) == 1,
        ["int_lin_ne([2, -3, 1], [a, b, 2], 1)"] = (a, b, c, d) => (2 * a) - (3 * b) + 2 != 1,
        ["int_lin_le([2, -3, 1], [a, b, c], 1)"] = (a, b, c, d) => (2 * a) - (3 * b) + c <= 1,
        ["int_abs(a, b)"] = (a, b, c, d) => Math.Abs(a) == b,
        ["int_plus(a, b, c)"] = (a, b, c, d) => a + b == c,
        ["int_times(a, b, c)"] = (a, b, c, d) => a * b == c,
        ["int_div(a, b, c)"] = (a, b, c, d) => b != 0 && a / b == c,
        ["int_mod(a, b, c)"] = (a, b, c, d) => b != 0 && a % b == c,
        ["int_pow(a, b, c)"] = (a, b, c, d) => Math.Truncate(Math.Pow(a, b)) == c,
        ["int_pow_fixed(a, -1, c)"] = (a, b, c, d) => a != 0 && 1 / a == c,
        ["int_min(a, b, c)"] = (a, b, c, d) => Math.Min(a, b) == c,
        ["int_max(a, b, c)"] = (a, b, c, d) => Math.Max(a, b) == c,
        ["array_int_minimum(a, [b, c, d])"] = (a, b, c, d) => new[] { b, c, d }.Min() == a,
        ["array_int_maximum(a, [b, c, d])"] = (a, b, c, d) => new[] { b, c, d }.Max() == a,
        ["array_int_element(a, [3, -1], b)"] = (a, b, c, d) => (a, b) is (1, 3) or (2, -1),
        ["array_int_element(a, [], b)"] = (a, b, c, d) => false,
        ["array_var_int_element(a, [c, d], b)"] = (a, b, c, d) => (a == 1 && b == c) || (a == 2 && b == d),
        ["vigil_element(-1, a, [c, d], b)"] = (a, b, c, d) => (a == -1 && b == c) || (a == 0 && b == d),
        ["vigil_element(2, a, [c, d], b)"] = (a, b, c, d) => (a == 2 && b == c) || (a == 3 && b == d),
        ["vigil_all_different([a, b, c, 1])"] = (a, b, c, d) => new[] { a, b, c, 1 }.Distinct().Count() == 4,
        ["vigil_all_different_except([a, b, c], {0, 2})"] = (a, b, c, d) =>
            (a != b || a is 0 or 2) && (c is 0 or 2 || (c != a && c != b)),
        ["vigil_count_eq([a, b, 1], c, d)"] = (a, b, c, d) => Times(c, a, b, 1) == d,
        ["vigil_count_ne([a, b, 1], c, d)"] = (a, b, c, d) => Times(c, a, b, 1) != d,
        ["vigil_count_at_most([a, b, c], 1, d)"] = (a, b, c, d) => Times(1, a, b, c) <= d,
        ["vigil_count_at_least([a, b, c], d, 2)"] = (a, b, c, d) => Times(d, a, b, c) >= 2,
        ["vigil_global_cardinality([a, b], [3, -1], [c, d])"] = (a, b, c, d) => Times(3, a, b) == c && Times(-1, a, b) == d,
        ["vigil_global_cardinality_low_up([a, b, c, d], [3, 0], [1, 0], [2, 1])"] =
            (a, b, c, d) => Times(3, a, b, c, d) is 1 or 2 && Times(0, a, b, c, d) <= 1,
        ["vigil_nvalue(a, [b, c, d])"] = (a, b, c, d) => new[] { b, c, d }.Distinct().Count() == a,
        ["vigil_bin_packing_load(-1, [a, b], [c, d], [1, 2])"] =
            (a, b, c, d) => c is -1 or 0 && d is -1 or 0 && a == Times(-1, c, d, d) && b == Times(0, c, d, d),
        ["vigil_table([a, b], [1, 2, 3, -1, 7, 0])"] = (a, b, c, d) => (a, b) is (1, 2) or (3, -1),
        ["vigil_lex_less([a, b], [c, d])"] = (a, b, c, d) => (a, b).CompareTo((c, d)) < 0,
        ["vigil_lex_less([a], [c, d])"] = (a, b, c, d) => a <= c,
        ["vigil_lex_lesseq([a, b], [c, d])"] = (a, b, c, d) => (a, b).CompareTo((c, d)) <= 0,
        ["vigil_lex_lesseq([a, b], [c])"] = (a, b, c, d) => a < c,
        ["vigil_value_precede_chain([2, -1, 3], [a, b, c, d])"] = (a, b, c, d) =>
            Precedes(2, -1, a, b, c, d) && Precedes(-1, 3, a, b, c, d),
        ["vigil_value_precede_chain([1, 2, 3], [a, b, c, d])"] = (a, b, c, d) =>
            Precedes(1, 2, a, b, c, d) && Precedes(2, 3, a, b, c, d),
        ["vigil_value_precede_chain([0, 1, 2, 1], [a, b, c])"] = (a, b, c, d) => Times(1, a, b, c) + Times(2, a, b, c) == 0,
        ["vigil_seq_precede_chain([a, b, c, d])"] = (a, b, c, d) => Precedes(1, 2, a, b, c, d) && Precedes(2, 3, a, b, c, d),
        ["vigil_arg_max(0, [a, b, c], d)"] = (a, b, c, d) => d == Array.IndexOf([a, b, c], Math.Max(a, Math.Max(b, c))),
        ["vigil_arg_min(1, [a, b, c], d)"] = (a, b, c, d) => d == 1 + Array.IndexOf([a, b, c], Math.Min(a, Math.Min(b, c))),
        ["vigil_cumulative([a, b], [2, 1], [1, 2], c)"] = (a, b, c, d) => c >= (b == a || b == a + 1 ? 3 : 2),
        ["vigil_disjunctive([a, b], [2, c], true)"] = (a, b, c, d) => c >= 0 && (a + 2 <= b || b + c <= a),
        ["vigil_disjunctive([a, b], [2, c], false)"] = (a, b, c, d) => c == 0 || (c > 0 && (a + 2 <= b || b + c <= a)),
        ["vigil_diffn([a, b], [c, d], [2, 0], [1, 2], true)"] = (a, b, c, d) => a + 2 <= b || b <= a || c + 1 <= d || d + 2 <= c,
        ["vigil_diffn([a, b], [c, 0], [2, d], [1, 2], false)"] = (a, b, c, d) =>
            d == 0 || a + 2 <= b || b + d <= a || c is < 0 or >= 2,
        ["vigil_circuit(1, [a, b, c])"] = (a, b, c, d) => (a, b, c) is (2, 3, 1) or (3, 1, 2),
        ["vigil_circuit(1, [a])"] = (a, b, c, d) => false,
        ["vigil_subcircuit(-1, [a, b])"] = (a, b, c, d) => (a, b) is (-1, 0) or (0, -1),
        ["vigil_inverse(0, [a, b], 2, [c, d])"] = (a, b, c, d) => (a, b, c, d) is (2, 3, 0, 1) or (3, 2, 1, 0),
        ["vigil_regular([a, b, c], [-1, 2], [1, 2, 1, 0], 1, {2})"] = (a, b, c, d) => a is -1 or 2 && b == -1 && c == 2,
    };

    public static TheoryData<string> Calls => [.. OverBooleans.Keys, .. OverIntegers.Keys];

    [Theory]
    [MemberData(nameof(Calls))]
    public void EachFormHasTheSolutionsOfItsDefinition(string call)
    {
        bool isBoolean = OverBooleans.TryGetValue(call, out Definition definition);
        definition ??= OverIntegers[call];
        string declarations =
            string.Concat("abcd".Select(name => $"var {(isBoolean ? "bool" : "-2..3")}: {name} :: output_var;\n"));
        var rows = Flat.Assignments(4, isBoolean ? 0 : -2, isBoolean ? 1 : 3)
            .Select(v => (Text: string.Join(' ', v), Holds: definition(v[0], v[1], v[2], v[3]))).ToList();

        Check(call, "", rows.Where(row => row.Holds).Select(row => row.Text));
        const string Control = "var bool: r :: output_var;";
        Check(Controlled("_reif"), Control, rows.Select(row => row.Text + (row.Holds ? " 1" : " 0")));
        Check(Controlled("_imp"), Control,
            rows.Select(row => row.Text + " 0").Concat(rows.Where(row => row.Holds).Select(row => row.Text + " 1")));

        string Controlled(string suffix) => Regex.Replace(call, @"\((.*)\)", suffix + "($1, r)");

        void Check(string item, string control, IEnumerable<string> expected)
        {
            foreach (SearchMode mode in new[] { SearchMode.DepthFirst, SearchMode.Free })
            {
                Assert.Equal(expected.Order(),
                    Flat.Solutions($"{declarations}{control} constraint {item}; solve satisfy;", mode: mode).Order());
            }
        }
    }

    [Fact]
    public void EveryPredicateHasADefinitionHere() =>
        Assert.Empty(Catalogue.Names.Except(OverBooleans.Keys.Concat(OverIntegers.Keys).Select(call => call.Split('(')[0])));

    [Theory]
    [InlineData("bool_and(a, b, r)", "0 0 0,0 1 0,1 0 0,1 1 1")]
    [InlineData("bool_xor(a, b, r)", "0 0 0,0 1 1,1 0 1,1 1 0")]
    [InlineData("array_bool_or([a, b], r)", "0 0 0,0 1 1,1 0 1,1 1 1")]
    [InlineData("array_bool_or([a, b, r], false)", "0 0 0")]
    public void AResultReifiesWithoutASuffix(string call, string expected) => Assert.Equal(expected.Split(','), Flat.Solutions(
        $"var bool: a :: output_var; var bool: b :: output_var; var bool: r :: output_var; constraint {call}; solve satisfy;"));

    [Theory]
    [InlineData("vigil_all_different_except([a, b], {0})", "0 0,0 5,5 0,900 0,900 5")]
    [InlineData("vigil_value_precede_chain([900, 5], [a, b])", "0 0,900 0,900 5")]
    public void WideDomainsNeedNoTableOfValues(string call, string expected) => Assert.Equal(expected.Split(','),
        Flat.Solutions($$"""
        var 0..1000000000: a :: output_var; var {0, 5}: b :: output_var;
        constraint vigil_table([a], [0, 5, 900]); constraint {{call}}; solve satisfy;
        """));

    private static int Times(int value, params int[] items) => items.Count(item => item == value);

    private static bool Precedes(int first, int second, params int[] items) =>
        !items.TakeWhile(item => item != first).Contains(second);
}
