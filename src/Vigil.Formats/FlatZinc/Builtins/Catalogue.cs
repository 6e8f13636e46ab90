using Vigil.Formats.FlatZinc.Syntax;
using static Vigil.Constraints;

namespace Vigil.Formats.FlatZinc.Builtins;

/// <summary>
/// Every predicate that the reader knows. Those that start with <c>vigil_</c> come from Vigil's MiniZinc library.
/// </summary>
internal static class Catalogue
{
    public static readonly Builtin Equal = new("ii", a => a.Int(0) == a.Int(1), BuiltinKind.Equal);

    private static readonly Builtin NotEqual = new("ii", a => a.Int(0) != a.Int(1), BuiltinKind.NotEqual);
    private static readonly Builtin Lookup = new("iIi", a => Arithmetic.Element(a, index: 0, first: 1));

    private static readonly Dictionary<string, Builtin> ByName = new()
    {
        ["int_eq"] = Equal,
        ["int_ne"] = NotEqual,
        ["int_le"] = new("ii", a => a.Int(0) <= a.Int(1), BuiltinKind.LessOrEqual),
        ["int_lt"] = new("ii", a => a.Int(0) < a.Int(1), BuiltinKind.Less),
        ["int_ge"] = new("ii", a => a.Int(0) >= a.Int(1)),
        ["int_gt"] = new("ii", a => a.Int(0) > a.Int(1)),
        ["set_in"] = new("is", a => a.Int(0).In(a.Set(1)), BuiltinKind.Membership),
        ["int_lin_eq"] = new("KIk", Linear.Equal, BuiltinKind.LinearOther),
        ["int_lin_ne"] = new("KIk", Linear.NotEqual, BuiltinKind.LinearOther),
        ["int_lin_le"] = new("KIk", Linear.LessOrEqual, BuiltinKind.LinearLessOrEqual),
        ["bool_lin_eq"] = new("KIi", a => Linear.Total(a) == a.Int(2)),
        ["bool_lin_ne"] = new("KIi", a => Linear.Total(a) != a.Int(2)),
        ["bool_lin_le"] = new("KIk", Linear.LessOrEqual, BuiltinKind.LinearLessOrEqual),

        ["int_abs"] = new("ii", a => Abs(a.Int(0)) == a.Int(1)),
        ["int_plus"] = new("iii", a => a.Int(0) + a.Int(1) == a.Int(2)),
        ["int_times"] = new("iii", a => a.Int(0) * a.Int(1) == a.Int(2)),
        ["int_div"] = new("iii", a => a.Int(0) / a.Int(1) == a.Int(2)),
        ["int_mod"] = new("iii", a => a.Int(0) % a.Int(1) == a.Int(2)),
        ["int_pow"] = new("iii", Arithmetic.Power),
        ["int_pow_fixed"] = new("iki", Arithmetic.Power),
        ["int_min"] = new("iii", a => Min(a.Int(0), a.Int(1)) == a.Int(2)),
        ["int_max"] = new("iii", a => Max(a.Int(0), a.Int(1)) == a.Int(2)),
        ["array_int_minimum"] = new("iI", a => Min(a.Ints(1)) == a.Int(0)),
        ["array_int_maximum"] = new("iI", a => Max(a.Ints(1)) == a.Int(0)),
        ["array_int_element"] = Lookup,
        ["array_bool_element"] = Lookup,
        ["array_var_int_element"] = Lookup,
        ["array_var_bool_element"] = Lookup,
        ["vigil_element"] = new("kiIi", a => Arithmetic.Element(a, index: 1, first: a.Number(0))),

        ["bool2int"] = Equal,
        ["bool_eq"] = Equal,
        ["bool_ne"] = NotEqual,
        ["bool_not"] = NotEqual,
        ["bool_xor"] = NotEqual with { MayTakeResult = true },
        ["bool_le"] = new("np", a => a.Bool(0).Implies(a.Bool(1))),
        ["bool_lt"] = new("np", a => !a.Bool(0) & a.Bool(1)),
        ["bool_and"] = new("pp", a => a.Bool(0) & a.Bool(1), MayTakeResult: true),
        ["bool_or"] = new("pp", a => a.Bool(0) | a.Bool(1), MayTakeResult: true),
        ["bool_clause"] = new("PN", a => Or([.. a.Bools(0), .. Array.ConvertAll(a.Bools(1), item => !item)])),
        ["array_bool_and"] = new("P", a => And(a.Bools(0)), MayTakeResult: true),
        ["array_bool_or"] = new("P", a => Or(a.Bools(0)), MayTakeResult: true),
        ["array_bool_xor"] = new("B", a => Xor(a.Bools(0))),

        ["vigil_all_different"] = new("I", a => AllDifferent(a.Ints(0), a.Consistency)),
        ["vigil_all_different_except"] = new("Is", Counting.AllDifferentExcept),
        ["vigil_count_eq"] = new("Iii", a => Count(a.Ints(0), a.Int(1)) == a.Int(2)),
        ["vigil_count_ne"] = new("Iii", a => Count(a.Ints(0), a.Int(1)) != a.Int(2)),
        ["vigil_count_at_most"] = new("Iii", a => Count(a.Ints(0), a.Int(1)) <= a.Int(2)),
        ["vigil_count_at_least"] = new("Iii", a => Count(a.Ints(0), a.Int(1)) >= a.Int(2)),
        ["vigil_global_cardinality"] =
            new("IKI", a => GlobalCardinality(a.SameLength(1, 2).Ints(0), a.Numbers(1), a.Ints(2), a.Consistency)),
        ["vigil_global_cardinality_low_up"] = new("IKKK", Counting.CountsBetween),
        ["vigil_nvalue"] = new("iI", a => CountDistinct(a.Ints(1)) == a.Int(0)),
        ["vigil_bin_packing_load"] = new("kIIK", Counting.BinLoads),

        ["vigil_cumulative"] = new("IIIi", Structures.Resource),
        ["vigil_disjunctive"] = new("IIk", Structures.Disjunctive),
        ["vigil_diffn"] = new("IIIIk", Structures.Boxes),
        ["vigil_circuit"] = new("kI", Structures.WholeCircuit),
        ["vigil_subcircuit"] = new("kI", Structures.PartialCircuit),
        ["vigil_inverse"] = new("kIkI", Structures.Inverses),
        ["vigil_regular"] = new("IKKks", Structures.Word),
        ["vigil_table"] = new("IK", a => Table(a.Ints(0), a.Rows(1, a.Length(0)))),
        ["vigil_lex_less"] = new("II", a => Ordering.Lex(a, strict: true)),
        ["vigil_lex_lesseq"] = new("II", a => Ordering.Lex(a, strict: false)),
        ["vigil_value_precede_chain"] = new("KI", Ordering.ValuePrecedeChain),
        ["vigil_seq_precede_chain"] = new("I", a => Ordering.RisesByOne(a.Ints(0))),
        ["vigil_arg_max"] = new("kIi", a => Ordering.FirstExtreme(a, isMax: true)),
        ["vigil_arg_min"] = new("kIi", a => Ordering.FirstExtreme(a, isMax: false)),
    };

    public static IEnumerable<string> Names => ByName.Keys;

    /// <summary>The builtin of this name, and the tie that its suffix asks for; null if there is none.</summary>
    public static (Builtin Builtin, Tie? Suffix)? Find(string name)
    {
        (string stem, Tie? tie) = name switch
        {
            [.. var start, '_', 'r', 'e', 'i', 'f'] => (start, Tie.Iff),
            [.. var start, '_', 'i', 'm', 'p'] => (start, Tie.Implies),
            _ => (name, (Tie?)null),
        };
        return ByName.TryGetValue(stem, out Builtin? builtin) ? (builtin, tie) : null;
    }
}
