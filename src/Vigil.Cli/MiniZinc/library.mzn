% Vigil's MiniZinc library. `vigil install-minizinc` splits it into the files that the lines "%% NAME" start.
% It also writes the _reif form of each predicate whose name starts with vigil_ or fzn_.
% No _imp form is native: MiniZinc 2.6.4 would use it with the wrong polarity under a negated comparison.

%% redefinitions
include "nosets.mzn";

% Otherwise a constant set would go to the half-reified form that nosets.mzn has for set variables.
predicate set_in_imp(var int: x, set of int: s, var bool: b) = set_in_reif(x, s, b);

predicate vigil_all_different(array[int] of var int: x);
predicate vigil_all_different_except(array[int] of var int: x, set of int: exempt);
predicate vigil_arg_max(int: first, array[int] of var int: x, var int: i);
predicate vigil_arg_min(int: first, array[int] of var int: x, var int: i);
predicate vigil_bin_packing_load(int: first, array[int] of var int: load, array[int] of var int: bin, array[int] of int: w);
predicate vigil_circuit(int: first, array[int] of var int: x);
predicate vigil_count_at_least(array[int] of var int: x, var int: y, var int: c);
predicate vigil_count_at_most(array[int] of var int: x, var int: y, var int: c);
predicate vigil_count_eq(array[int] of var int: x, var int: y, var int: c);
predicate vigil_count_ne(array[int] of var int: x, var int: y, var int: c);
predicate vigil_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: c);
predicate vigil_diffn(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy, bool: strict);
predicate vigil_disjunctive(array[int] of var int: s, array[int] of var int: d, bool: strict);
predicate vigil_element(int: first, var int: i, array[int] of var int: x, var int: y);
predicate vigil_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts);
predicate vigil_global_cardinality_low_up(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: low, array[int] of int: up);
predicate vigil_inverse(int: f_first, array[int] of var int: f, int: g_first, array[int] of var int: g);
predicate vigil_lex_less(array[int] of var int: x, array[int] of var int: y);
predicate vigil_lex_lesseq(array[int] of var int: x, array[int] of var int: y);
predicate vigil_nvalue(var int: n, array[int] of var int: x);
predicate vigil_regular(array[int] of var int: x, array[int] of int: symbols, array[int] of int: d, int: q0, set of int: F);
predicate vigil_seq_precede_chain(array[int] of var int: x);
predicate vigil_subcircuit(int: first, array[int] of var int: x);
predicate vigil_table(array[int] of var int: x, array[int] of int: rows);
predicate vigil_value_precede_chain(array[int] of int: chain, array[int] of var int: x);

% FlatZinc numbers every array from 1, so the first index travels as an argument of its own.
function int: vigil_first(set of int: indices) = if card(indices) = 0 then 1 else min(indices) endif;

%% redefinitions-2.0
predicate bool_clause_reif(array[int] of var bool: as, array[int] of var bool: bs, var bool: b);
predicate array_int_maximum(var int: m, array[int] of var int: x);
predicate array_int_minimum(var int: m, array[int] of var int: x);
predicate array_int_maximum_reif(var int: m, array[int] of var int: x, var bool: b);
predicate array_int_minimum_reif(var int: m, array[int] of var int: x, var bool: b);
predicate array_float_maximum(var float: m, array[int] of var float: x);
predicate array_float_minimum(var float: m, array[int] of var float: x);

%% redefinitions-2.0.2
predicate symmetry_breaking_constraint(var bool: b) = b;
predicate redundant_constraint(var bool: b) = b;
predicate array_var_int_element_nonshifted(var int: idx, array[int] of var int: x, var int: c) =
  vigil_element(vigil_first(index_set(x)), idx, array1d(x), c);
predicate array_var_bool_element_nonshifted(var int: idx, array[int] of var bool: x, var bool: c) =
  array_var_bool_element(idx + 1 - vigil_first(index_set(x)), array1d(x), c);
predicate array_var_set_element_nonshifted(var int: idx, array[int] of var set of int: x, var set of int: c) =
  array_var_set_element(idx + 1 - vigil_first(index_set(x)), array1d(x), c);
predicate array_var_float_element_nonshifted(var int: idx, array[int] of var float: x, var float: c);

%% fzn_all_different_int
predicate fzn_all_different_int(array[int] of var int: x) = vigil_all_different(x);

%% fzn_alldifferent_except
predicate fzn_alldifferent_except(array[int] of var int: vs, set of int: S) = vigil_all_different_except(vs, S);

%% fzn_alldifferent_except_0
predicate fzn_alldifferent_except_0(array[int] of var int: vs) = vigil_all_different_except(vs, {0});

%% fzn_arg_max_bool
predicate fzn_maximum_arg_bool(array[int] of var bool: x, var int: z) = vigil_arg_max(vigil_first(index_set(x)), x, z);

%% fzn_arg_max_int
predicate fzn_maximum_arg_int(array[int] of var int: x, var int: z) = vigil_arg_max(vigil_first(index_set(x)), x, z);

%% fzn_arg_min_bool
predicate fzn_minimum_arg_bool(array[int] of var bool: x, var int: z) = vigil_arg_min(vigil_first(index_set(x)), x, z);

%% fzn_arg_min_int
predicate fzn_minimum_arg_int(array[int] of var int: x, var int: z) = vigil_arg_min(vigil_first(index_set(x)), x, z);

%% fzn_bin_packing_load
predicate fzn_bin_packing_load(array[int] of var int: load, array[int] of var int: bin, array[int] of int: w) =
  vigil_bin_packing_load(vigil_first(index_set(load)), load, bin, w);

%% fzn_circuit
predicate fzn_circuit(array[int] of var int: x) = vigil_circuit(vigil_first(index_set(x)), x);

%% fzn_count_eq
predicate fzn_count_eq(array[int] of var int: x, var int: y, var int: c) = vigil_count_eq(x, y, c);

%% fzn_count_geq
predicate fzn_count_geq(array[int] of var int: x, var int: y, var int: c) = vigil_count_at_most(x, y, c);

%% fzn_count_gt
predicate fzn_count_gt(array[int] of var int: x, var int: y, var int: c) = vigil_count_at_most(x, y, c - 1);

%% fzn_count_leq
predicate fzn_count_leq(array[int] of var int: x, var int: y, var int: c) = vigil_count_at_least(x, y, c);

%% fzn_count_lt
predicate fzn_count_lt(array[int] of var int: x, var int: y, var int: c) = vigil_count_at_least(x, y, c + 1);

%% fzn_count_neq
predicate fzn_count_neq(array[int] of var int: x, var int: y, var int: c) = vigil_count_ne(x, y, c);

%% fzn_cumulative
predicate fzn_cumulative(array[int] of var int: s, array[int] of var int: d, array[int] of var int: r, var int: b) =
  vigil_cumulative(s, d, r, b);

%% fzn_diffn
predicate fzn_diffn(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy) =
  vigil_diffn(x, y, dx, dy, true);

%% fzn_diffn_nonstrict
predicate fzn_diffn_nonstrict(
  array[int] of var int: x, array[int] of var int: y, array[int] of var int: dx, array[int] of var int: dy) =
  vigil_diffn(x, y, dx, dy, false);

%% fzn_disjunctive
predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d) = vigil_disjunctive(s, d, false);

%% fzn_disjunctive_strict
predicate fzn_disjunctive_strict(array[int] of var int: s, array[int] of var int: d) = vigil_disjunctive(s, d, true);

%% fzn_global_cardinality
predicate fzn_global_cardinality(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts) =
  vigil_global_cardinality(x, cover, counts);

%% fzn_global_cardinality_low_up
predicate fzn_global_cardinality_low_up(
  array[int] of var int: x, array[int] of int: cover, array[int] of int: lbound, array[int] of int: ubound) =
  vigil_global_cardinality_low_up(x, cover, lbound, ubound);

%% fzn_inverse
predicate fzn_inverse(array[int] of var int: f, array[int] of var int: invf) =
  vigil_inverse(vigil_first(index_set(f)), f, vigil_first(index_set(invf)), invf);

%% fzn_lex_less_bool
predicate fzn_lex_less_bool(array[int] of var bool: x, array[int] of var bool: y) = vigil_lex_less(x, y);

%% fzn_lex_less_int
predicate fzn_lex_less_int(array[int] of var int: x, array[int] of var int: y) = vigil_lex_less(x, y);

%% fzn_lex_lesseq_bool
predicate fzn_lex_lesseq_bool(array[int] of var bool: x, array[int] of var bool: y) = vigil_lex_lesseq(x, y);

%% fzn_lex_lesseq_int
predicate fzn_lex_lesseq_int(array[int] of var int: x, array[int] of var int: y) = vigil_lex_lesseq(x, y);

%% fzn_nvalue
predicate fzn_nvalue(var int: n, array[int] of var int: x) = vigil_nvalue(n, x);

%% fzn_regular
predicate fzn_regular(array[int] of var int: x, int: Q, int: S, array[int, int] of int: d, int: q0, set of int: F) =
  vigil_regular(x, [s | s in 1..S], array1d(d), q0, F);

%% fzn_regular_set
predicate fzn_regular_set(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F) =
  vigil_regular(x, [s | s in S], array1d(d), q0, F);
predicate fzn_regular(
  array[int] of var int: x, int: Q, set of int: S, array[int, int] of int: d, int: q0, set of int: F) =
  fzn_regular_set(x, Q, S, d, q0, F);

%% fzn_seq_precede_chain_int
predicate fzn_seq_precede_chain_int(array[int] of var int: X) = vigil_seq_precede_chain(X);

%% fzn_subcircuit
predicate fzn_subcircuit(array[int] of var int: x) = vigil_subcircuit(vigil_first(index_set(x)), x);

%% fzn_table_bool
predicate fzn_table_bool(array[int] of var bool: x, array[int, int] of bool: t) =
  if length(x) = 0 then card(index_set_1of2(t)) > 0 else vigil_table(x, [bool2int(v) | v in t]) endif;

%% fzn_table_int
predicate fzn_table_int(array[int] of var int: x, array[int, int] of int: t) =
  if length(x) = 0 then card(index_set_1of2(t)) > 0 else vigil_table(x, array1d(t)) endif;

%% fzn_value_precede_chain_int
predicate fzn_value_precede_chain_int(array[int] of int: T, array[int] of var int: X) = vigil_value_precede_chain(T, X);

%% fzn_value_precede_int
predicate fzn_value_precede_int(int: s, int: t, array[int] of var int: x) = vigil_value_precede_chain([s, t], x);
